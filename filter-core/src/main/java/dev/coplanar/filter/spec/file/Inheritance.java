package dev.coplanar.filter.spec.file;

import dev.coplanar.filter.spec.key.DescriptionReader;
import dev.coplanar.filter.support.input.FileName;
import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.InputText;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.input.Source;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.input.YamlTree;
import dev.coplanar.filter.support.text.PathText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The key {@code extends}: makes one document of a spec and the fragments that it names. */
final class Inheritance {

    static final String KEY = "extends";
    static final int MOST_FILES = 64;

    /** From the spec to the file that is being read, each by its identity. */
    private final Map<Path, Path> chain = new LinkedHashMap<>();

    private final Set<Path> seen = new HashSet<>();
    private Node.Mapping merged = new Node.Mapping(Map.of());
    private boolean whole = true;

    private Inheritance() {}

    /** The document of the findings' file, with no {@code extends} left in it. */
    static Node resolve(Findings findings) {
        Node document = parse(findings);
        if (!(document instanceof Node.Mapping own) || !own.entries().containsKey(KEY)) {
            return document;
        }
        Inheritance inheritance = new Inheritance();
        inheritance.add(own, findings);
        if (!inheritance.whole) {
            // Every key of the lost fragment would be reported as missing too.
            findings.throwIfAny();
        }
        return inheritance.merged;
    }

    /** The files that a document names itself, each with the value that names it. A faulty one is reported. */
    static Map<Path, Value> named(Node.Mapping document, Findings findings, Runnable onFault) {
        Map<Path, Value> named = new LinkedHashMap<>();
        Node.Located located = document.entries().get(KEY);
        if (located != null) {
            Value names = new Value(KEY, located.line(), located.node(), findings);
            Optional<List<Path>> all = names.oneOrList(
                    MOST_FILES,
                    name -> name.scalar(text -> FileName.existing(findings.file(), text))
                            .map(path -> tidied(findings.file().resolveSibling(PathText.parse(path))))
                            .map(path -> {
                                named.putIfAbsent(path, name);
                                return path;
                            }));
            if (all.isEmpty()) {
                onFault.run();
            }
        }
        return named;
    }

    /** The same for every path that leads to one file. */
    static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException unreadable) {
            return file.toAbsolutePath().normalize();
        }
    }

    private static Node parse(Findings findings) {
        return YamlTree.parse(InputText.read(findings.file(), findings), findings, SpecKeys::usual);
    }

    /** Without "..", unless a linked folder makes that another file. */
    private static Path tidied(Path file) {
        Path plain = file.normalize();
        return identity(plain).equals(identity(file)) ? plain : file;
    }

    /** A fragment counts once, where it is first named, so that it cannot undo what was built on it. */
    private void add(Node.Mapping document, Findings findings) {
        Path identity = identity(findings.file());
        seen.add(identity);
        chain.put(identity, findings.file());
        named(document, findings, () -> whole = false).forEach(this::addFragment);
        chain.remove(identity);
        Map<String, Node.Located> own = new LinkedHashMap<>(document.entries());
        own.remove(KEY);
        merged = Merge.of(merged, new Node.Mapping(own));
    }

    private void addFragment(Path file, Value name) {
        Path identity = identity(file);
        int start = List.copyOf(chain.keySet()).indexOf(identity);
        if (start >= 0) {
            Source source = name.findings().source();
            String cycle = Stream.concat(chain.values().stream().skip(start), Stream.of(file))
                    .map(source::nameOf)
                    .collect(Collectors.joining(" -> "));
            refuse(name, "closes a cycle: " + cycle, "move what these files share into one that extends none of them");
        } else if (!seen.contains(identity)) {
            read(name.findings().in(file), name);
        }
    }

    private void read(Findings findings, Value name) {
        if (seen.size() > MOST_FILES) {
            refuse(name, "brings the spec to more than " + MOST_FILES + " fragments", "join some of them");
            name.findings().throwIfAny();
        } else if (parse(findings) instanceof Node.Mapping fragment) {
            add(DescriptionReader.inherited(fragment, findings), findings);
        } else {
            refuse(
                    name,
                    "names " + Findings.quote(PathText.name(findings.file())) + ", which holds no keys",
                    "name a YAML file with keys of a spec, such as `process`");
        }
    }

    private void refuse(Value name, String cause, String remedy) {
        name.refuse(cause, remedy);
        whole = false;
    }
}
