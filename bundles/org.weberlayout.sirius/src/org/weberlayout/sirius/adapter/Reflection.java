package org.weberlayout.sirius.adapter;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;

/**
 * Calls into Sirius, which is not there to compile against. Every class is reached through Sirius's
 * diagram bundle, which sees all that is needed.
 */
public final class Reflection {
  private static final String BUNDLE = "org.eclipse.sirius.diagram.ui";

  private Reflection() {}

  public static boolean isSiriusPresent() {
    return Platform.getBundle(BUNDLE) != null;
  }

  public static Class<?> type(String name) {
    try {
      return Platform.getBundle(BUNDLE).loadClass(name);
    } catch (ClassNotFoundException missing) {
      throw unsupported(name, missing);
    }
  }

  public static Object constant(String type, String field) {
    try {
      return type(type).getField(field).get(null);
    } catch (ReflectiveOperationException failure) {
      throw unsupported(type + "." + field, failure);
    }
  }

  public static Object create(String type, Object... arguments) {
    Constructor<?> constructor =
        Stream.of(type(type).getConstructors())
            .filter(each -> accepts(each, arguments))
            .findFirst()
            .orElseThrow(() -> unsupported(type, null));
    try {
      return constructor.newInstance(arguments);
    } catch (ReflectiveOperationException failure) {
      throw unwrapped(type, failure);
    }
  }

  /** The target is a class for a static method. */
  public static Object call(Object target, String name, Object... arguments) {
    Class<?> type = target instanceof Class<?> named ? named : target.getClass();
    Stream<Method> inherited =
        Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
            .flatMap(each -> Stream.of(each.getDeclaredMethods()));
    Method method =
        Stream.concat(Stream.of(type.getMethods()), inherited)
            .filter(each -> each.getName().equals(name) && accepts(each, arguments))
            .findFirst()
            .orElseThrow(() -> unsupported(type.getName() + "." + name, null));
    try {
      method.setAccessible(true);
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException failure) {
      throw unwrapped(name, failure);
    }
  }

  /** Implements an interface by method names. A method that is not named returns null. */
  static Object implement(String type, Map<String, Function<Object[], Object>> methods) {
    Class<?> contract = type(type);
    InvocationHandler handler =
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "equals" -> proxy == arguments[0];
              case "hashCode" -> System.identityHashCode(proxy);
              case "toString" -> "Weber Layout's " + contract.getSimpleName();
              default -> methods.getOrDefault(method.getName(), ignored -> null).apply(arguments);
            };
    return Proxy.newProxyInstance(contract.getClassLoader(), new Class<?>[] {contract}, handler);
  }

  private static boolean accepts(Executable executable, Object[] arguments) {
    Class<?>[] types =
        MethodType.methodType(void.class, executable.getParameterTypes()).wrap().parameterArray();
    return types.length == arguments.length
        && IntStream.range(0, types.length)
            .allMatch(
                index -> arguments[index] == null || types[index].isInstance(arguments[index]));
  }

  private static RuntimeException unwrapped(String name, ReflectiveOperationException failure) {
    if (failure instanceof InvocationTargetException thrown) {
      return thrown.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(thrown.getCause().getMessage(), thrown.getCause());
    }
    return unsupported(name, failure);
  }

  private static UnsupportedOperationException unsupported(String member, Exception cause) {
    return new UnsupportedOperationException("this version of Sirius lacks " + member, cause);
  }
}
