package org.etatape.inverse.watch;

import static net.bytebuddy.matcher.ElementMatchers.namedOneOf;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Map;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.asm.Advice;
import net.bytebuddy.asm.AsmVisitorWrapper;
import net.bytebuddy.dynamic.ClassFileLocator;
import org.etatape.machine.BlockBuffer;
import org.etatape.machine.Drive;
import org.etatape.machine.ReversingDrive;
import org.etatape.machine.TapeRecord;

/**
 * A second copy of the product, in which the machine's records and drives report to {@link
 * BlockWatch}. The solver's classes are loaded unchanged, and have no say in what is reported.
 */
final class WatchedLoader extends ClassLoader {
  private static final ClassLoader ORDINARY = WatchedLoader.class.getClassLoader();
  private static final ClassFileLocator FILES = ClassFileLocator.ForClassLoader.of(ORDINARY);

  private static final Map<Class<?>, AsmVisitorWrapper> WATCHED =
      Map.of(
          TapeRecord.class,
          advise(Looking.class, "intAt", "doubleAt", "bitsAt", "toBytes"),
          Drive.class,
          new AsmVisitorWrapper.Compound(
              advise(Reading.class, "read"), advise(Writing.class, "write")),
          ReversingDrive.class,
          advise(Reading.class, "readBackward"),
          BlockBuffer.class,
          new AsmVisitorWrapper.Compound(
              advise(Putting.class, "putInteger"), advise(Sealing.class, "seal")));

  WatchedLoader() {
    super(ORDINARY);
  }

  /** Calls the watched copy of a public static method that takes one string. */
  BlockWatch.Finding watch(Class<?> owner, String name, String argument) {
    return BlockWatch.during(
        () -> {
          try {
            Method method = loadClass(owner.getName()).getMethod(name, String.class);
            method.invoke(null, argument);
          } catch (ReflectiveOperationException e) {
            throw new LinkageError(name + " failed on " + argument, e);
          }
        });
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("org.etatape.") || name.startsWith(BlockWatch.class.getName())) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      byte[] bytes = bytesOf(ORDINARY.loadClass(name));
      return defineClass(name, bytes, 0, bytes.length);
    }
  }

  private static byte[] bytesOf(Class<?> type) throws ClassNotFoundException {
    if (WATCHED.containsKey(type)) {
      return new ByteBuddy().decorate(type, FILES).visit(WATCHED.get(type)).make().getBytes();
    }
    try {
      return FILES.locate(type.getName()).resolve();
    } catch (IOException e) {
      throw new ClassNotFoundException(type.getName(), e);
    }
  }

  private static AsmVisitorWrapper advise(Class<?> advice, String... methods) {
    return Advice.to(advice).on(namedOneOf(methods));
  }

  static final class Looking {
    @Advice.OnMethodEnter
    static void enter(@Advice.This Object record) {
      BlockWatch.used(record, false);
    }

    private Looking() {}
  }

  static final class Reading {
    @Advice.OnMethodExit
    static void exit(@Advice.Return Object record) {
      BlockWatch.read(record);
    }

    private Reading() {}
  }

  static final class Writing {
    @Advice.OnMethodEnter
    static void enter(@Advice.Argument(0) Object record) {
      BlockWatch.used(record, true);
    }

    private Writing() {}
  }

  static final class Putting {
    @Advice.OnMethodEnter
    static void enter(@Advice.This Object buffer, @Advice.Argument(0) int word) {
      BlockWatch.put(buffer, word);
    }

    private Putting() {}
  }

  static final class Sealing {
    @Advice.OnMethodExit
    static void exit(
        @Advice.This Object buffer,
        @Advice.Argument(0) int words,
        @Advice.Argument(1) int content,
        @Advice.Argument(2) int sequence,
        @Advice.Return Object record) {
      BlockWatch.sealed(buffer, words, content, sequence, record);
    }

    private Sealing() {}
  }
}
