package java.util.jar;

import java.io.IOException;
import java.security.CodeSigner;
import java.security.cert.Certificate;
import java.util.zip.ZipEntry;

/** An entry of a jar, with its section of the manifest. */
public class JarEntry extends ZipEntry {
    /** The manifest comes from one of these, if the entry was read from a jar. */
    JarFile file;
    Manifest manifest;
    /** The name without the folder of its version, if it stands in for a base entry. */
    String baseName;

    public JarEntry(String name) {
        super(name);
    }

    public JarEntry(ZipEntry entry) {
        super(entry);
    }

    public JarEntry(JarEntry entry) {
        super(entry);
        file = entry.file;
        manifest = entry.manifest;
        baseName = entry.baseName;
    }

    public Attributes getAttributes() throws IOException {
        Manifest source = file != null ? file.getManifest() : manifest;
        return source == null ? null : source.getAttributes(getName());
    }

    @Override
    public String getName() {
        return baseName != null ? baseName : super.getName();
    }

    public String getRealName() {
        return super.getName();
    }

    /** Signatures are not checked, so no entry has signers. */
    public Certificate[] getCertificates() {
        return null;
    }

    public CodeSigner[] getCodeSigners() {
        return null;
    }
}
