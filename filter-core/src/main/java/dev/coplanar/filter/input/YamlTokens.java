package dev.coplanar.filter.input;

import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Optional;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Jackson's streaming parser, opened up to tell the anchor of a scalar, which it otherwise drops. */
final class YamlTokens extends YAMLParser {

    private YamlTokens(IOContext context, int features, Reader reader) {
        super(context, features, Feature.collectDefaults(), new LoaderOptions(), null, reader);
    }

    static YamlTokens of(String text) throws IOException {
        return (YamlTokens) new Factory().createParser(new StringReader(text));
    }

    Optional<String> anchor() {
        return _lastEvent instanceof NodeEvent event ? Optional.ofNullable(event.getAnchor()) : Optional.empty();
    }

    /** The scalar as it was typed, before Jackson made a number of it. */
    String scalarText() {
        return ((ScalarEvent) _lastEvent).getValue();
    }

    int line() {
        return Math.max(1, currentTokenLocation().getLineNr());
    }

    private static final class Factory extends YAMLFactory {
        private static final long serialVersionUID = 1L;

        @Override
        protected YAMLParser _createParser(Reader reader, IOContext context) {
            return new YamlTokens(context, _parserFeatures, reader);
        }
    }
}
