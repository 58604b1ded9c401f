package java.nio;

import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.util.HashSet;
import java.util.Set;
import takt.internal.Areas;
import takt.internal.Bytes;
import takt.internal.Mapping;
import takt.internal.Streaming;
import takt.internal.VM;

/**
 * The bytes of a direct buffer and all its views. They lie in an array, which the collector may
 * move, until native code first asks for their address; from then on they lie outside the heap.
 */
final class DirectMemory {
    /**
     * Null if the memory is native code's own. It stays after the bytes have left, so that the size
     * of the heap also bounds the memory outside it.
     */
    private final byte[] array;
    private volatile long address;

    /** Memory outside the heap. It is freed by the first move that follows its owner's end. */
    private static final class Block extends PhantomReference<DirectMemory> {
        private static final ReferenceQueue<DirectMemory> UNUSED = new ReferenceQueue<>();
        private static final Set<Block> ALL = new HashSet<>();
        private long address;

        private Block(DirectMemory owner) {
            super(owner, UNUSED);
        }

        static synchronized void moveOut(DirectMemory memory) {
            for (Reference<?> next = UNUSED.poll(); next != null; next = UNUSED.poll()) {
                Block unused = (Block) next;
                ALL.remove(unused);
                if (unused.address != 0) {
                    release(unused.address);
                }
            }
            if (memory.address == 0) {
                Areas.requireOwn(memory);
                Block block = new Block(memory);
                ALL.add(block);
                block.address = allocate(memory.array.length);
                memory.write(block.address, memory.array, 0, memory.array.length);
                memory.address = block.address;
            }
        }
    }

    DirectMemory(byte[] array) {
        this.array = array;
    }

    private static native long allocate(int size);

    private static native void release(long address);

    private native long peek(long at, int width, boolean littleEndian);

    private native void poke(long at, int width, boolean littleEndian, long bits);

    private native void read(long at, byte[] target, int start, int length);

    private native void write(long at, byte[] source, int start, int length);

    private native void move(long at, DirectMemory source, long from, int length);

    long get(int at, int width, boolean littleEndian) {
        long start = address;
        return start == 0 ? Bytes.get(array, at, width, littleEndian)
                : peek(start + at, width, littleEndian);
    }

    void put(int at, int width, boolean littleEndian, long bits) {
        long start = address;
        if (start == 0) {
            Bytes.put(array, at, width, littleEndian, bits);
        } else {
            poke(start + at, width, littleEndian, bits);
        }
    }

    private static Object placeOf(Object storage) {
        return storage instanceof DirectMemory memory && memory.address == 0 ? memory.array
                : storage;
    }

    /** System.arraycopy for byte arrays and direct memory. The caller has checked both ranges. */
    static void copy(Object sourceStorage, int from, Object targetStorage, int to, int length) {
        Object source = placeOf(sourceStorage);
        Object target = placeOf(targetStorage);
        if (source instanceof DirectMemory outside) {
            if (target instanceof DirectMemory other) {
                other.move(other.address + to, outside, outside.address + from, length);
            } else {
                outside.read(outside.address + from, (byte[]) target, to, length);
            }
        } else if (target instanceof DirectMemory outside) {
            outside.write(outside.address + to, (byte[]) source, from, length);
        } else {
            System.arraycopy(source, from, target, to, length);
        }
    }

    boolean isOutside() {
        return address != 0;
    }

    /** Follows a change that cannot be undone, and so is never denied. */
    void writeTo(Mapping mapping, int at, int length) {
        if (address == 0) {
            mapping.write(at, array, at, length);
            return;
        }
        int region = VM.swapRegion(VM.CRITICAL);
        try {
            byte[] chunk = new byte[Math.min(length, Streaming.bufferSize())];
            for (int done = 0, count; done < length; done += count) {
                count = Math.min(chunk.length, length - done);
                read(address + at + done, chunk, 0, count);
                mapping.write(at + done, chunk, 0, count);
            }
        } finally {
            VM.swapRegion(region);
        }
    }

    // The JNI functions call the rest.

    private static ByteBuffer wrap(long address, long capacity) {
        if (capacity != (int) capacity) {
            throw new IllegalArgumentException("capacity is not an int: " + capacity);
        }
        DirectMemory memory = new DirectMemory(null);
        memory.address = address;
        return new MappedByteBuffer(memory, 0, Buffer.checkCapacity((int) capacity), Buffer.DIRECT);
    }

    private static long addressOf(Object object) {
        if (!(object instanceof Buffer buffer && buffer.storage instanceof DirectMemory memory)) {
            return 0;
        }
        if (memory.address == 0 && memory.array != null) {
            int region = VM.swapRegion(VM.CRITICAL);
            try {
                Block.moveOut(memory);
            } finally {
                VM.swapRegion(region);
            }
        }
        return memory.address + buffer.offset;
    }

    private static int capacityOf(Object object) {
        return object instanceof Buffer buffer && buffer.isDirect() ? buffer.capacity : -1;
    }
}
