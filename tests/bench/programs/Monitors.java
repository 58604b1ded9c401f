/** Uncontended and re-entered monitors: money moves between accounts. */
public class Monitors {
    static class Account {
        private long balance = 1000;

        synchronized long balance() {
            return balance;
        }

        synchronized void add(long amount) {
            balance += amount;
        }
    }

    static int transfers;

    static synchronized void countTransfer() {
        transfers++;
    }

    static void transfer(Account from, Account to, long amount) {
        synchronized (from) {
            synchronized (to) {
                if (from.balance() >= amount) {
                    from.add(-amount);
                    to.add(amount);
                    countTransfer();
                }
            }
        }
    }

    static long run() {
        Account[] accounts = new Account[64];
        for (int i = 0; i < accounts.length; i++) {
            accounts[i] = new Account();
        }
        long sum = 0;
        for (int i = 0; i < 1_400_000; i++) {
            transfer(accounts[i & 63], accounts[i * 7 + (i >> 6) & 63], i % 100);
            sum += accounts[i & 31].balance();
        }
        return sum + transfers;
    }

    public static void main(String[] args) throws Exception {
        Bench.time(Monitors::run);
    }
}
