// oracle: none
// takt: -Xmx2m
import java.util.Arrays;

/** Survivors lie scattered among garbage, so they are moved while their owners write to them. */
public class MovesAndWriters {
    private static final int CELLS = 200;

    private static final class Cell {
        long count;
        int[] copies = new int[6];
    }

    private static final class Owner {
        private final Cell[] cells = new Cell[CELLS];
        private final long[] large = new long[3000];
        private int next;

        void writeSome() {
            for (int i = 0; i < 3; i++) {
                int index = next++ % CELLS;
                if (cells[index] == null) {
                    cells[index] = new Cell();
                }
                Cell cell = cells[index];
                Race.check(cell.count == large[index * 15] && cell.copies[5] == cell.count,
                        "no write is lost");
                large[index * 15] = ++cell.count;
                if (next % 7 == 0) {
                    cell.copies = cell.copies.clone();
                }
                Arrays.fill(cell.copies, (int) cell.count);
            }
        }
    }

    public static void main(String[] args) throws InterruptedException {
        Owner[] owners = new Owner[Race.THREADS];
        Arrays.setAll(owners, i -> new Owner());
        Race.repeat(thread -> owners[thread].writeSome());
        for (Owner owner : owners) {
            Race.check(Arrays.stream(owner.large).sum() == owner.next, "every write is counted");
        }
    }
}
