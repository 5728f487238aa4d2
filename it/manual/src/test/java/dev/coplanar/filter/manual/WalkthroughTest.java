package dev.coplanar.filter.manual;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

class WalkthroughTest {

    @TestFactory
    @Execution(ExecutionMode.CONCURRENT)
    Stream<DynamicTest> commandsRunAndLogWhatThePageShows() throws IOException, InterruptedException {
        Walkthrough walkthrough = new Walkthrough();
        return DynamicTest.stream(
                Page.all()
                        .filter(page -> page.isReadme()
                                || page.blocks().stream()
                                        .anyMatch(block -> block.kind().equals("sh"))),
                Page::toString,
                page -> walkthrough.follow(page, page.isReadme()));
    }
}
