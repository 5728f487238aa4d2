package dev.coplanar.filter.support.input;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import dev.coplanar.filter.support.quantity.Typography;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Jackson's streaming parser, opened up to tell what it otherwise drops, and kept from guessing at types. */
final class YamlTokens extends YAMLParser {

    private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

    private final int lineCount;
    private @Nullable ScalarEvent lastText;

    private YamlTokens(IOContext context, int features, Reader reader, int lineCount) {
        super(context, features, Feature.collectDefaults(), new LoaderOptions(), null, reader);
        this.lineCount = lineCount;
    }

    static YamlTokens of(String text) throws IOException {
        return (YamlTokens) new Factory((int) text.lines().count()).createParser(new StringReader(text));
    }

    @Override
    public JsonToken nextToken() throws IOException {
        if (_lastEvent instanceof ScalarEvent scalar && !scalar.getValue().isEmpty()) {
            lastText = scalar;
        }
        return super.nextToken();
    }

    @Override
    protected JsonToken _decodeScalar(ScalarEvent scalar) {
        return scalar.getValue().isBlank() || (scalar.isPlain() && NULLS.contains(scalar.getValue()))
                ? JsonToken.VALUE_NULL
                : JsonToken.VALUE_STRING;
    }

    Optional<String> anchor() {
        return _lastEvent instanceof NodeEvent event ? Optional.ofNullable(event.getAnchor()) : Optional.empty();
    }

    /** Of a key or a single value. */
    String scalarText() {
        ScalarEvent scalar = (ScalarEvent) _lastEvent;
        return (scalar.isPlain() ? Typography.unquoted(scalar.getValue()) : scalar.getValue()).strip();
    }

    /** Whether only a comma stands between a digit and the digit with which this scalar starts, as in 1,500. */
    boolean continuesDigits() {
        return _lastEvent instanceof ScalarEvent scalar
                && lastText != null
                && scalar.isPlain()
                && lastText.isPlain()
                && scalar.getStartMark().getLine() == lastText.getEndMark().getLine()
                && scalar.getStartMark().getIndex() == lastText.getEndMark().getIndex() + 1
                && scalar.getValue().matches("\\d.*")
                && lastText.getValue().matches(".*\\d");
    }

    /** What is left out at the end of the file lies on its last line. */
    int line() {
        return Math.max(1, Math.min(lineCount, currentTokenLocation().getLineNr()));
    }

    private static final class Factory extends YAMLFactory {
        private static final long serialVersionUID = 1L;

        private final int lineCount;

        Factory(int lineCount) {
            this.lineCount = lineCount;
        }

        @Override
        protected YAMLParser _createParser(Reader reader, IOContext context) {
            return new YamlTokens(context, _parserFeatures, reader, lineCount);
        }
    }
}
