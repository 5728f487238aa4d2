package dev.coplanar.filter.run;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The one bound on the solver's threads and memory: a JVM runs one solve at a time, however many modules build at once,
 * and that solve's parallel streams stay in a pool of this many threads.
 */
record SolverThreads(int count) {

    /**
     * A literal, because the JVM has only one of each. Maven loads this class anew for each module that gives the
     * plugin other dependencies, and each copy would have an object of its own.
     */
    private static final Object TURN = "dev.coplanar.filter.run.SolverThreads.TURN";

    /** Each thread may hold as much working memory as the solver allows, which fits in this with the rest. */
    private static final double HEAP_BYTES_PER_THREAD = 256.0 * 1024 * 1024;

    /** The most that a {@link ForkJoinPool} takes. */
    private static final int MOST = 0x7fff;

    /** Rounded, because some collectors report a little less heap than was asked for. */
    static int affordable(int cores, long heapBytes) {
        return (int) Math.max(1, Math.min(cores, Math.round(heapBytes / HEAP_BYTES_PER_THREAD)));
    }

    /**
     * Waits for its turn, and gives or throws what the work does.
     *
     * @param progress gets the lines that the work tells, on the calling thread
     */
    <T> T solve(Consumer<String> progress, Function<Consumer<String>, T> work) {
        synchronized (TURN) {
            return inPool(progress, work);
        }
    }

    /** For light work, which need not wait for a solve. */
    <T> T alongside(Supplier<T> work) {
        return inPool(step -> {}, tell -> work.get());
    }

    /** Light work on each item, in any order. */
    <T> void forEach(List<T> items, Consumer<T> work) {
        alongside(() -> {
            items.parallelStream().forEach(work);
            return items;
        });
    }

    private <T> T inPool(Consumer<String> progress, Function<Consumer<String>, T> work) {
        ForkJoinPool pool = newPool();
        try {
            BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>();
            CompletableFuture<T> result = CompletableFuture.supplyAsync(
                    () -> {
                        try {
                            return work.apply(line -> lines.add(Optional.of(line)));
                        } finally {
                            lines.add(Optional.empty());
                        }
                    },
                    pool);
            for (Optional<String> line = await(lines::take); line.isPresent(); line = await(lines::take)) {
                progress.accept(line.get());
            }
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            // Tasks that outlive a failure still hold their memory, so the next solve must wait for them.
            pool.shutdown();
            await(() -> pool.awaitTermination(Long.MAX_VALUE, TimeUnit.NANOSECONDS));
        }
    }

    /** With no spare threads, which a pool otherwise adds while a task waits for another. */
    private ForkJoinPool newPool() {
        int size = Math.min(count, MOST);
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        return new ForkJoinPool(
                size, pool -> new Worker(pool, loader), null, false, size, size, 1, full -> true, 1, TimeUnit.MINUTES);
    }

    /** A solve cannot be stopped halfway, so an interrupt is kept for the caller. */
    private static <T> T await(Wait<T> wait) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return wait.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @FunctionalInterface
    private interface Wait<T> {
        T get() throws InterruptedException;
    }

    private static final class Worker extends ForkJoinWorkerThread {
        Worker(ForkJoinPool pool, ClassLoader loader) {
            super(pool);
            setName("coplanar-solver");
            setContextClassLoader(loader);
        }
    }
}
