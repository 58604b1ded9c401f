package java.nio.file.attribute;

/** A group of a file's attributes. */
public interface FileAttributeView extends AttributeView {}
