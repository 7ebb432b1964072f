package org.divpart.page.teavm;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.divpart.page.jdk.Arithmetic;
import org.divpart.page.jdk.Missing;
import org.divpart.page.jdk.Replaces;
import org.divpart.page.jdk.Texts;
import org.divpart.page.jdk.Utf8;
import org.divpart.table.write.PlainFile;
import org.teavm.model.AccessLevel;
import org.teavm.model.ClassHierarchy;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderSource;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ElementModifier;
import org.teavm.model.FieldHolder;
import org.teavm.model.InvokeDynamicInstruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ReferenceCache;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.emit.ValueEmitter;
import org.teavm.model.util.ModelUtils;
import org.teavm.parsing.ClasspathResourceProvider;
import org.teavm.parsing.resource.ResourceBytecodeClassHolderSource;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;

/**
 * Makes TeaVM's class library agree with the JDK's, so that the core needs no code of its own for a
 * browser. It lends TeaVM the methods that borrowed.txt lists from the JDK that runs the build, and
 * puts the stand-ins in.
 */
public final class JdkPatches implements TeaVMPlugin, ClassHolderTransformer {
  private static final List<Class<?>> STAND_INS =
      List.of(Arithmetic.class, Missing.class, PlainFile.class, Texts.class, Utf8.class);

  private final ClassHolderSource jdk =
      new ResourceBytecodeClassHolderSource(
          new ClasspathResourceProvider(ClassLoader.getPlatformClassLoader()),
          new ReferenceCache());

  @Override
  public void install(TeaVMHost host) {
    host.add(this);
  }

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    Borrowed.membersOf(type.getName()).forEach(name -> patch(type, name, context.getHierarchy()));
    for (Class<?> holder : STAND_INS) {
      for (Method method : holder.getDeclaredMethods()) {
        Replaces replaces = method.getAnnotation(Replaces.class);
        if (replaces != null && replaces.value().equals(type.getName())) {
          put(type, calling(method, replaces.ofInstance(), context.getHierarchy()));
        }
      }
    }
  }

  private void patch(ClassHolder type, String name, ClassHierarchy hierarchy) {
    if (name.equals("!<clinit>")) {
      type.removeMethod(type.getMethod(new MethodDescriptor("<clinit>", void.class)));
    } else if (name.startsWith("!")) {
      type.getMethods().stream()
          .filter(method -> name.equals("!" + method.getName()))
          .forEach(
              method ->
                  ProgramEmitter.create(method, hierarchy)
                      .construct(UnsupportedOperationException.class)
                      .raise());
    } else {
      borrow(type, name);
    }
  }

  /**
   * The field or every method of that name. TeaVM has linked the class's lambdas by now, so none
   * may have any.
   */
  private void borrow(ClassHolder type, String name) {
    List<MethodHolder> found =
        jdk.get(type.getName()).getMethods().stream()
            .filter(method -> method.getName().equals(name))
            .toList();
    if (found.stream().anyMatch(JdkPatches::hasALambda)) {
      throw new IllegalStateException(
          type.getName() + "." + name + " has a lambda; borrow its whole class");
    }
    FieldHolder field = jdk.get(type.getName()).getField(name);
    if (field != null) {
      type.addField(ModelUtils.copyField(field));
    } else if (found.isEmpty()) {
      throw new IllegalStateException("this JDK has no " + type.getName() + "." + name);
    }
    found.forEach(method -> put(type, ModelUtils.copyMethod(method)));
  }

  private static boolean hasALambda(MethodHolder method) {
    return method.hasProgram()
        && StreamSupport.stream(method.getProgram().getBasicBlocks().spliterator(), false)
            .flatMap(block -> StreamSupport.stream(block.spliterator(), false))
            .anyMatch(InvokeDynamicInstruction.class::isInstance);
  }

  private static MethodHolder calling(
      Method standIn, boolean ofInstance, ClassHierarchy hierarchy) {
    ValueType[] signature =
        Stream.concat(
                Arrays.stream(standIn.getParameterTypes()), Stream.of(standIn.getReturnType()))
            .map(ValueType::parse)
            .toArray(ValueType[]::new);
    MethodHolder method =
        new MethodHolder(
            standIn.getName(), Arrays.copyOfRange(signature, ofInstance ? 1 : 0, signature.length));
    method.setLevel(AccessLevel.PUBLIC);
    if (!ofInstance) {
      method.getModifiers().add(ElementModifier.STATIC);
    }
    ProgramEmitter program = ProgramEmitter.create(method, hierarchy);
    // Variable 0 is this, even where there is none.
    ValueEmitter[] arguments = new ValueEmitter[standIn.getParameterCount()];
    Arrays.setAll(arguments, place -> program.var(place + (ofInstance ? 0 : 1), signature[place]));
    ValueEmitter result =
        program.invoke(
            new MethodReference(
                standIn.getDeclaringClass().getName(), standIn.getName(), signature),
            arguments);
    if (standIn.getReturnType() == void.class) {
      program.exit();
    } else {
      result.returnValue();
    }
    return method;
  }

  private static void put(ClassHolder type, MethodHolder method) {
    MethodHolder own = type.getMethod(method.getDescriptor());
    if (own != null) {
      type.removeMethod(own);
    }
    type.addMethod(method);
  }
}
