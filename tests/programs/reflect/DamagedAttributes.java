// oracle: none
import java.lang.annotation.AnnotationFormatError;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.MalformedParameterizedTypeException;
import java.lang.reflect.MalformedParametersException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;

/**
 * The VM does not check annotations and signatures when it loads a class. Whatever damage they have
 * taken, reading them must give a result or one of the exceptions that are meant for it.
 */
public class DamagedAttributes {
    private static final int COPIES = 250;

    private static int answered;
    private static int refused;

    static void ask(Callable<?> question) throws Exception {
        try {
            Arrays.deepToString(new Object[] {question.call()});
            answered++;
        } catch (LinkageError | AnnotationFormatError | TypeNotPresentException
                | MalformedParameterizedTypeException | MalformedParametersException expected) {
            refused++;
        }
    }

    static void examine(Class<?> type) throws Exception {
        ask(type::toGenericString);
        ask(type::getAnnotations);
        ask(type::getAnnotatedInterfaces);
        ask(type::getCanonicalName);
        ask(type::getDeclaredClasses);
        ask(type::getRecordComponents);
        for (Field field : type.getDeclaredFields()) {
            ask(field::getAnnotations);
            ask(field::getAnnotatedType);
        }
        for (Executable[] members :
             List.of(type.getDeclaredMethods(), type.getDeclaredConstructors())) {
            for (Executable member : members) {
                ask(member::toGenericString);
                ask(member::getParameterAnnotations);
                ask(member::getParameters);
            }
        }
    }

    public static void main(String[] args) throws Exception {
        Random random = new Random(1);
        for (Class<?> original :
             List.of(Annotated.Base.class, TypeUses.Outer.class, TypeUses.Point.class)) {
            byte[] sound = ClassFiles.read(original);
            for (int i = 0; i < COPIES; i++) {
                byte[] file = sound.clone();
                file[random.nextInt(file.length)] = sound[random.nextInt(file.length)];
                ask(() -> {
                    examine(new ClassFiles().define(null, file, 0, file.length));
                    return null;
                });
            }
        }
        if (answered < COPIES || refused < COPIES) {
            throw new AssertionError(answered + " answered, " + refused + " refused");
        }
    }
}
