/** The smallest object that holds a reference: the most work for each byte. */
final class Node {
    /** With its header and its handle. */
    static final int BYTES = 16;

    final Object next;

    Node(Object next) {
        this.next = next;
    }
}
