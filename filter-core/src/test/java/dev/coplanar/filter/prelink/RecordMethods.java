package dev.coplanar.filter.prelink;

import static org.objectweb.asm.Opcodes.F_SAME;

import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A record's own {@code equals} and {@code hashCode}, as plain code with the JVM's results. */
final class RecordMethods {
    private static final Type OBJECT = Type.getType(Object.class);
    private static final Type OBJECTS = Type.getType(Objects.class);

    private RecordMethods() {}

    static boolean takes(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods") && !site.name.equals("toString");
    }

    /** In place of the whole method, which holds nothing but that site. */
    static void writeOut(ClassNode record, MethodNode method, InvokeDynamicInsnNode site) {
        method.instructions.clear();
        method.localVariables = null;
        GeneratorAdapter code = new GeneratorAdapter(method, method.access, method.name, method.desc);
        List<Handle> components =
                Stream.of(site.bsmArgs).skip(2).map(Handle.class::cast).toList();
        if (site.name.equals("equals")) {
            writeEquals(code, Type.getObjectType(record.name), components);
        } else {
            writeHashCode(code, Type.getObjectType(record.name), components);
        }
    }

    private static void writeEquals(GeneratorAdapter code, Type self, List<Handle> components) {
        Label differs = new Label();
        code.loadArg(0);
        code.instanceOf(self);
        code.ifZCmp(GeneratorAdapter.EQ, differs);
        for (Handle component : components) {
            Type type = Type.getType(component.getDesc());
            code.loadThis();
            code.getField(self, component.getName(), type);
            code.loadArg(0);
            code.checkCast(self);
            code.getField(self, component.getName(), type);
            if (type.getSort() < Type.ARRAY) {
                code.invokeStatic(wrapper(type), new Method("compare", Type.INT_TYPE, new Type[] {type, type}));
                code.ifZCmp(GeneratorAdapter.NE, differs);
            } else {
                code.invokeStatic(OBJECTS, new Method("equals", Type.BOOLEAN_TYPE, new Type[] {OBJECT, OBJECT}));
                code.ifZCmp(GeneratorAdapter.EQ, differs);
            }
        }
        code.push(true);
        code.returnValue();
        code.mark(differs);
        code.getDelegate().visitFrame(F_SAME, 0, null, 0, null);
        code.push(false);
        code.returnValue();
    }

    /** h = 31 h + hash(component). */
    private static void writeHashCode(GeneratorAdapter code, Type self, List<Handle> components) {
        code.push(0);
        for (Handle component : components) {
            Type type = Type.getType(component.getDesc());
            boolean isPrimitive = type.getSort() < Type.ARRAY;
            code.push(31);
            code.math(GeneratorAdapter.MUL, Type.INT_TYPE);
            code.loadThis();
            code.getField(self, component.getName(), type);
            code.invokeStatic(
                    isPrimitive ? wrapper(type) : OBJECTS,
                    new Method("hashCode", Type.INT_TYPE, new Type[] {isPrimitive ? type : OBJECT}));
            code.math(GeneratorAdapter.ADD, Type.INT_TYPE);
        }
        code.returnValue();
    }

    private static Type wrapper(Type primitive) {
        return Type.getType(MethodType.fromMethodDescriptorString("()" + primitive.getDescriptor(), null)
                .wrap()
                .returnType());
    }
}
