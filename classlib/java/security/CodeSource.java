package java.security;

import java.io.Serializable;
import java.net.URL;
import java.security.cert.Certificate;
import java.util.Objects;

/** Where a class came from. takt checks no signatures, so there are never any signers. */
public class CodeSource implements Serializable {
    private final URL location;

    public CodeSource(URL location, Certificate[] certificates) {
        this.location = location;
    }

    public CodeSource(URL location, CodeSigner[] signers) {
        this.location = location;
    }

    public final URL getLocation() {
        return location;
    }

    public final Certificate[] getCertificates() {
        return null;
    }

    public final CodeSigner[] getCodeSigners() {
        return null;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CodeSource that && Objects.equals(location, that.location);
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(location);
    }

    @Override
    public String toString() {
        return "(" + location + " <no signer certificates>)";
    }
}
