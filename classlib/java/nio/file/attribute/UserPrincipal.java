package java.nio.file.attribute;

import java.security.Principal;

/** The owner of a file. */
public interface UserPrincipal extends Principal {}
