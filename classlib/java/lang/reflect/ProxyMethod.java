package java.lang.reflect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import takt.internal.Classes;

/** One method of a proxy class, which may implement a method of several interfaces. */
final class ProxyMethod {
    /** What the handler is given: the first of those methods. */
    final Method reported;

    final String descriptor;

    /** The checked exceptions that all of them allow. */
    List<Class<?>> allowed;

    private ProxyMethod(Method method) {
        reported = method;
        descriptor = Classes.memberDescriptor(method.owner, method.place);
        allowed = List.of(method.getExceptionTypes());
    }

    static List<ProxyMethod> allOf(List<Class<?>> interfaces) {
        Map<String, List<ProxyMethod>> byParameters = new LinkedHashMap<>();
        for (Method method : Object.class.getDeclaredMethods()) {
            if ((method.modifiers & (Modifier.PUBLIC | Modifier.FINAL)) == Modifier.PUBLIC) {
                add(byParameters, new ProxyMethod(method));
            }
        }
        for (Class<?> type : interfaces) {
            for (Method method : type.getMethods()) {
                if (!Modifier.isStatic(method.modifiers)) {
                    add(byParameters, new ProxyMethod(method));
                }
            }
        }
        List<ProxyMethod> all = new ArrayList<>();
        for (List<ProxyMethod> namesakes : byParameters.values()) {
            checkResults(namesakes);
            all.addAll(namesakes);
        }
        return all;
    }

    private static void add(Map<String, List<ProxyMethod>> byParameters, ProxyMethod method) {
        String parameters = method.descriptor.substring(0, method.descriptor.lastIndexOf(')'));
        List<ProxyMethod> namesakes =
                byParameters.computeIfAbsent(
                        method.reported.getName() + parameters, unused -> new ArrayList<>());
        for (ProxyMethod earlier : namesakes) {
            if (earlier.descriptor.equals(method.descriptor)) {
                List<Class<?>> common = coveredBy(earlier.allowed, method.allowed);
                common.addAll(coveredBy(method.allowed, earlier.allowed));
                earlier.allowed = common;
                return;
            }
        }
        namesakes.add(method);
    }

    private static List<Class<?>> coveredBy(List<Class<?>> exceptions, List<Class<?>> cover) {
        List<Class<?>> covered = new ArrayList<>();
        for (Class<?> exception : exceptions) {
            if (isCovered(exception, cover)) {
                covered.add(exception);
            }
        }
        return covered;
    }

    static boolean isCovered(Class<?> exception, List<Class<?>> cover) {
        for (Class<?> type : cover) {
            if (type.isAssignableFrom(exception)) {
                return true;
            }
        }
        return false;
    }

    /** Where methods differ only in their result, one result must serve for all. */
    private static void checkResults(List<ProxyMethod> namesakes) {
        for (ProxyMethod candidate : namesakes) {
            boolean servesAll = true;
            for (ProxyMethod other : namesakes) {
                servesAll &= other.result().isAssignableFrom(candidate.result());
            }
            if (servesAll) {
                return;
            }
        }
        throw new IllegalArgumentException(
                "methods with same signature but incompatible return types: "
                        + namesakes.get(0).reported);
    }

    Class<?> result() {
        return reported.getReturnType();
    }
}
