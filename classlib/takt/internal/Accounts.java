package takt.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.nio.file.attribute.GroupPrincipal;
import java.nio.file.attribute.UserPrincipal;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.nio.file.attribute.UserPrincipalNotFoundException;
import java.util.List;
import java.util.Objects;

/** Users and groups, named as /etc/passwd and /etc/group say, or else by their number. */
public final class Accounts extends UserPrincipalLookupService {
    private static final String USERS = "/etc/passwd";
    private static final String GROUPS = "/etc/group";
    private static final int NAME = 0;
    private static final int NUMBER = 2;

    private static class User implements UserPrincipal {
        final int number;

        User(int number) {
            this.number = number;
        }

        @Override
        public String getName() {
            String digits = Integer.toUnsignedString(number);
            return translate(this instanceof Group ? GROUPS : USERS, digits, NUMBER, NAME);
        }

        @Override
        public boolean equals(Object object) {
            return object instanceof User other && getClass() == other.getClass()
                    && number == other.number;
        }

        @Override
        public int hashCode() {
            return number;
        }

        @Override
        public String toString() {
            return getName();
        }
    }

    private static final class Group extends User implements GroupPrincipal {
        Group(int number) {
            super(number);
        }
    }

    public static UserPrincipal user(int number) {
        return new User(number);
    }

    public static GroupPrincipal group(int number) {
        return new Group(number);
    }

    public static int numberOf(UserPrincipal principal) {
        if (Objects.requireNonNull(principal) instanceof User user) {
            return user.number;
        }
        throw new ProviderMismatchException();
    }

    /** The lines of one of the system's tables, whatever bytes it holds. */
    static List<String> lines(String table) throws IOException {
        byte[] bytes = Files.readAllBytes(Path.of(table));
        return new String(bytes, StandardCharsets.UTF_8).lines().toList();
    }

    /** Looks a key up in one column and returns another, or the key itself if no row has it. */
    private static String translate(String table, String key, int from, int to) {
        try {
            for (String line : lines(table)) {
                String[] columns = line.split(":");
                if (columns.length > NUMBER && columns[from].equals(key)) {
                    return columns[to];
                }
            }
            return key;
        } catch (IOException noTable) {
            return key;
        }
    }

    private static int lookUp(String table, String name) throws IOException {
        try {
            String digits = translate(table, Objects.requireNonNull(name), NAME, NUMBER);
            return Integer.parseUnsignedInt(digits);
        } catch (NumberFormatException unknown) {
            throw new UserPrincipalNotFoundException(name);
        }
    }

    @Override
    public UserPrincipal lookupPrincipalByName(String name) throws IOException {
        return user(lookUp(USERS, name));
    }

    @Override
    public GroupPrincipal lookupPrincipalByGroupName(String name) throws IOException {
        return group(lookUp(GROUPS, name));
    }
}
