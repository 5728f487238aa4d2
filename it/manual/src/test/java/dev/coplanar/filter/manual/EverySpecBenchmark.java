package dev.coplanar.filter.manual;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Takes minutes, so the tests only read most of these specs. */
class EverySpecBenchmark {

    @TestFactory
    Stream<DynamicTest> meetsItsLimitsUnlessThePageShowsItFail() throws IOException, InterruptedException {
        Walkthrough walkthrough = new Walkthrough();
        return DynamicTest.stream(
                Page.all().filter(page -> page.blocks().stream().anyMatch(Block::isInput)),
                Page::toString,
                page -> walkthrough.follow(page, true));
    }
}
