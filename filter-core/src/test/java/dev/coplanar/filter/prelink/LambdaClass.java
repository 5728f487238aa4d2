package dev.coplanar.filter.prelink;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.H_INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * One class for all of a host's lambdas of one functional interface. It holds what a lambda captured and the number of
 * its site, and calls that site's bridge. Bridges lie in the host, where they have its access.
 */
final class LambdaClass {

    private static final Type OBJECT = Type.getType(Object.class);
    private static final String SITE = "site";

    private static final Map<Integer, Integer> CALLS = Map.of(
            H_INVOKESTATIC,
            INVOKESTATIC,
            H_INVOKEVIRTUAL,
            INVOKEVIRTUAL,
            H_INVOKEINTERFACE,
            INVOKEINTERFACE,
            H_NEWINVOKESPECIAL,
            INVOKESPECIAL);

    private record Site(List<Type> captured, Method bridge) {}

    private final ClassNode host;
    private final ClassNode node = new ClassNode();
    private final int number;
    private final Type self;
    private final Method abstractMethod;
    private final List<Site> sites = new ArrayList<>();

    /** @param number among the host's */
    LambdaClass(ClassNode host, InvokeDynamicInsnNode first, int number) {
        this.host = host;
        this.number = number;
        self = Type.getObjectType(host.name + Prelinker.MARK + number);
        abstractMethod = new Method(first.name, ((Type) first.bsmArgs[0]).getDescriptor());
        node.visit(
                host.version,
                ACC_FINAL | ACC_SYNTHETIC,
                self.getInternalName(),
                null,
                OBJECT.getInternalName(),
                new String[] {Type.getReturnType(first.desc).getInternalName()});
        node.visitField(ACC_PRIVATE | ACC_FINAL, SITE, "I", null, null);
    }

    /** Any other, such as a serializable lambda, is left to the JVM. */
    static boolean takes(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && site.bsm.getName().equals("metafactory")
                && CALLS.containsKey(((Handle) site.bsmArgs[1]).getTag());
    }

    /** Gives the call that takes the site's place. */
    MethodInsnNode add(InvokeDynamicInsnNode site) {
        List<Type> captured = Stream.of(Type.getArgumentTypes(site.desc))
                .map(type -> isPrimitive(type) ? type : OBJECT)
                .toList();
        Method factory = new Method("at" + sites.size(), Type.getReturnType(site.desc), captured.toArray(Type[]::new));
        GeneratorAdapter code = method(node, ACC_STATIC, factory);
        code.newInstance(self);
        code.dup();
        code.push(sites.size());
        code.loadArgs();
        code.invokeConstructor(self, constructor(captured));
        code.returnValue();
        sites.add(new Site(captured, bridge(site, captured)));
        return new MethodInsnNode(INVOKESTATIC, self.getInternalName(), factory.getName(), factory.getDescriptor());
    }

    ClassNode finished() {
        GeneratorAdapter code = method(node, ACC_PUBLIC, abstractMethod);
        Label[] labels = Stream.generate(Label::new).limit(sites.size()).toArray(Label[]::new);
        code.loadThis();
        code.getField(self, SITE, Type.INT_TYPE);
        code.visitTableSwitchInsn(0, labels.length - 1, labels[0], labels);
        for (int index = 0; index < labels.length; index++) {
            Site site = sites.get(index);
            code.mark(labels[index]);
            code.getDelegate().visitFrame(F_SAME, 0, null, 0, null);
            for (int place = 0; place < site.captured.size(); place++) {
                code.loadThis();
                code.getField(self, field(site.captured, place), site.captured.get(place));
            }
            code.loadArgs();
            code.visitMethodInsn(
                    INVOKESTATIC, host.name, site.bridge.getName(), site.bridge.getDescriptor(), isHostAnInterface());
            code.returnValue();
        }
        return node;
    }

    /** Sites that capture alike share one. */
    private Method constructor(List<Type> captured) {
        Method constructor = new Method(
                "<init>",
                Type.VOID_TYPE,
                Stream.concat(Stream.of(Type.INT_TYPE), captured.stream()).toArray(Type[]::new));
        if (sites.stream().noneMatch(site -> site.captured.equals(captured))) {
            GeneratorAdapter code = method(node, ACC_PRIVATE, constructor);
            code.loadThis();
            code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
            for (int argument = 0; argument <= captured.size(); argument++) {
                code.loadThis();
                code.loadArg(argument);
                code.putField(
                        self,
                        argument == 0 ? SITE : field(captured, argument - 1),
                        constructor.getArgumentTypes()[argument]);
            }
            code.returnValue();
        }
        return constructor;
    }

    /** Declared when it is first named. */
    private String field(List<Type> captured, int place) {
        String descriptor = captured.get(place).getDescriptor();
        String name = descriptor.substring(0, 1) + place;
        if (node.fields.stream().noneMatch(field -> field.name.equals(name))) {
            node.visitField(ACC_PRIVATE | ACC_FINAL, name, descriptor, null, null);
        }
        return name;
    }

    /**
     * From the captured values and the interface's arguments to the body, with the conversions of LambdaMetafactory.
     */
    private Method bridge(InvokeDynamicInsnNode site, List<Type> captured) {
        Handle body = (Handle) site.bsmArgs[1];
        Type owner = Type.getObjectType(body.getOwner());
        List<Type> declared =
                joined(Arrays.asList(Type.getArgumentTypes(site.desc)), ((Type) site.bsmArgs[2]).getArgumentTypes());
        boolean constructs = body.getTag() == H_NEWINVOKESPECIAL;
        List<Type> wanted = joined(
                constructs || body.getTag() == H_INVOKESTATIC ? List.of() : List.of(owner),
                Type.getArgumentTypes(body.getDesc()));
        List<Type> given = joined(captured, abstractMethod.getArgumentTypes());
        Method bridge = new Method(
                "lambda$" + number + "$at" + sites.size(), abstractMethod.getReturnType(), given.toArray(Type[]::new));
        GeneratorAdapter code =
                method(host, ACC_STATIC | ACC_SYNTHETIC | (isHostAnInterface() ? ACC_PUBLIC : 0), bridge);
        if (constructs) {
            code.newInstance(owner);
            code.dup();
        }
        for (int argument = 0; argument < given.size(); argument++) {
            code.loadArg(argument);
            convert(code, given.get(argument), declared.get(argument));
            convert(code, declared.get(argument), wanted.get(argument));
        }
        code.visitMethodInsn(
                CALLS.get(body.getTag()), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
        // A method that returns nothing may leave a result on its stack.
        if (!bridge.getReturnType().equals(Type.VOID_TYPE)) {
            convert(code, constructs ? owner : Type.getReturnType(body.getDesc()), bridge.getReturnType());
        }
        code.returnValue();
        return bridge;
    }

    private static void convert(GeneratorAdapter code, Type from, Type to) {
        if (isPrimitive(from) && isPrimitive(to)) {
            code.cast(from, to);
        } else if (isPrimitive(from)) {
            code.valueOf(from);
        } else if (isPrimitive(to) && from.equals(Type.getType(Character.class))) {
            code.unbox(Type.CHAR_TYPE);
            code.cast(Type.CHAR_TYPE, to);
        } else if (isPrimitive(to)) {
            code.unbox(to);
        } else if (!from.equals(to)) {
            code.checkCast(to);
        }
    }

    private boolean isHostAnInterface() {
        return (host.access & ACC_INTERFACE) != 0;
    }

    private static boolean isPrimitive(Type type) {
        return type.getSort() < Type.ARRAY;
    }

    private static List<Type> joined(List<Type> first, Type[] rest) {
        return Stream.concat(first.stream(), Stream.of(rest)).toList();
    }

    private static GeneratorAdapter method(ClassNode owner, int access, Method method) {
        return new GeneratorAdapter(access, method, null, null, owner);
    }
}
