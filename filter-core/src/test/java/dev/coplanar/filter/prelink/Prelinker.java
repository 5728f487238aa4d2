package dev.coplanar.filter.prelink;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A step of the core's build, which links lambdas and records ahead of time. The JVM would otherwise write a class for
 * each on its first use, and a build step runs most of its code only once. The classes behave the same without it.
 */
public final class Prelinker {

    /** In the name of a class of lambdas, between its host's name and its own number. */
    public static final String MARK = "$$Lambdas";

    private Prelinker() {}

    /** Rewrites the classes below one folder in place. A second run changes nothing. */
    public static void main(String[] arguments) throws IOException {
        Path root = Path.of(arguments[0]);
        for (Path file : classFiles(root)) {
            for (Map.Entry<String, byte[]> linked :
                    linked(Files.readAllBytes(file)).entrySet()) {
                Files.write(root.resolve(linked.getKey() + ".class"), linked.getValue());
            }
        }
        for (Path file : classFiles(root)) {
            if (isLeftOver(file)) {
                Files.delete(file);
            }
        }
    }

    private static List<Path> classFiles(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.filter(path -> path.toString().endsWith(".class")).toList();
        }
    }

    /** Whether it holds the lambdas of a class that is gone, or that no longer names it. */
    private static boolean isLeftOver(Path file) throws IOException {
        String name = file.getFileName().toString().replace(".class", "");
        if (!name.contains(MARK)) {
            return false;
        }
        Path host = file.resolveSibling(name.substring(0, name.indexOf(MARK)) + ".class");
        return !Files.exists(host)
                || !Files.readString(host, StandardCharsets.ISO_8859_1).contains(name);
    }

    /**
     * The classes of its lambdas and then the class itself, by their internal names; none if there is nothing to link.
     */
    private static Map<String, byte[]> linked(byte[] classFile) {
        ClassNode host = new ClassNode();
        new ClassReader(classFile).accept(host, 0);
        Map<Type, LambdaClass> lambdas = new LinkedHashMap<>();
        boolean isChanged = false;
        for (MethodNode method : List.copyOf(host.methods)) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site) {
                    if (LambdaClass.takes(site)) {
                        LambdaClass owner = lambdas.computeIfAbsent(
                                Type.getReturnType(site.desc), type -> new LambdaClass(host, site, lambdas.size()));
                        method.instructions.set(site, owner.add(site));
                        isChanged = true;
                    } else if (RecordMethods.takes(site)) {
                        RecordMethods.writeOut(host, method, site);
                        isChanged = true;
                    }
                }
            }
        }
        Map<String, byte[]> classes = new LinkedHashMap<>();
        for (LambdaClass lambda : lambdas.values()) {
            ClassNode node = lambda.finished();
            classes.put(node.name, bytes(node));
        }
        if (isChanged) {
            classes.put(host.name, bytes(host));
        }
        return classes;
    }

    private static byte[] bytes(ClassNode node) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        node.accept(writer);
        return writer.toByteArray();
    }
}
