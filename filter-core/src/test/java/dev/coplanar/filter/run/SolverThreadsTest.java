package dev.coplanar.filter.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SolverThreadsTest {

    private final AtomicInteger busy = new AtomicInteger();
    private final AtomicInteger mostBusy = new AtomicInteger();
    private final Set<Thread> threads = ConcurrentHashMap.newKeySet();

    @ParameterizedTest
    @CsvSource({"2, 495, 2", "64, 512, 2", "64, 4096, 16", "8, 4096, 8", "8, 100, 1"})
    void theDefaultIsBoundByCoresAndHeap(int cores, long heapMegabytes, int expected) {
        assertThat(SolverThreads.affordable(cores, heapMegabytes << 20)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void nestedStreamsStayOnTheirThreadsWhichThenEnd(int count) throws InterruptedException {
        int sum = new SolverThreads(count).solve(line -> {}, this::nestedWork);

        assertThat(sum).isEqualTo(64);
        assertThat(threads).hasSize(count).doesNotContain(Thread.currentThread());
        for (Thread thread : threads) {
            thread.join();
        }
    }

    @Test
    void modulesWithClassLoadersOfTheirOwnShareTheBound() throws Exception {
        Callable<Object> module = () -> {
            URL classes =
                    SolverThreads.class.getProtectionDomain().getCodeSource().getLocation();
            try (URLClassLoader realm = new URLClassLoader(new URL[] {classes}, null)) {
                Class<?> copy = realm.loadClass(SolverThreads.class.getName());
                Constructor<?> constructor = copy.getDeclaredConstructor(int.class);
                Method solve = copy.getDeclaredMethod("solve", Consumer.class, Function.class);
                constructor.setAccessible(true);
                solve.setAccessible(true);
                return solve.invoke(
                        constructor.newInstance(2), (Consumer<String>) line -> {}, (Function<Consumer<String>, Integer>)
                                this::nestedWork);
            }
        };
        ExecutorService build = Executors.newFixedThreadPool(3);
        try {
            for (Future<Object> result : build.invokeAll(List.of(module, module, module))) {
                assertThat(result.get()).isEqualTo(64);
            }
        } finally {
            build.shutdown();
        }

        assertThat(mostBusy).hasValueBetween(1, 2);
    }

    @Test
    void progressComesInOrderOnTheCallersThreadAndAnInterruptIsKept() {
        Thread caller = Thread.currentThread();
        List<String> heard = new ArrayList<>();
        caller.interrupt();

        ClassLoader loader = new SolverThreads(2)
                .solve(line -> heard.add(line + (Thread.currentThread().equals(caller) ? "" : " astray")), tell -> {
                    List.of("one", "two").forEach(tell);
                    return Thread.currentThread().getContextClassLoader();
                });

        assertThat(Thread.interrupted()).isTrue();
        assertThat(heard).containsExactly("one", "two");
        assertThat(loader).isSameAs(caller.getContextClassLoader());
    }

    @Test
    void aFailureIsThrownAsItIsOnceEveryTaskHasEnded() {
        assertThatThrownBy(() -> new SolverThreads(3)
                        .solve(
                                line -> {},
                                tell -> IntStream.range(0, 8)
                                        .parallel()
                                        .map(task -> {
                                            if (task == 5) {
                                                throw new OutOfMemoryError();
                                            }
                                            return nestedWork(tell);
                                        })
                                        .sum()))
                .isInstanceOf(OutOfMemoryError.class);
        assertThat(busy).hasValue(0);

        IllegalStateException defect = new IllegalStateException();
        assertThatThrownBy(() -> new SolverThreads(1).solve(line -> {}, tell -> {
                    throw defect;
                }))
                .isSameAs(defect);
    }

    private int nestedWork(Consumer<String> progress) {
        progress.accept("working");
        return IntStream.range(0, 8)
                .parallel()
                .map(outer ->
                        IntStream.range(0, 8).parallel().map(inner -> step()).sum())
                .sum();
    }

    private int step() {
        threads.add(Thread.currentThread());
        mostBusy.accumulateAndGet(busy.incrementAndGet(), Math::max);
        LockSupport.parkNanos(1_000_000);
        busy.decrementAndGet();
        return 1;
    }
}
