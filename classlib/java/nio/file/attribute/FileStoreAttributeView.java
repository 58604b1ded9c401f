package java.nio.file.attribute;

/** A view of the attributes of a volume. */
public interface FileStoreAttributeView extends AttributeView {}
