package outside;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** An annotation for this package to carry. */
@Retention(RetentionPolicy.RUNTIME)
public @interface Owner {
    String value();
}
