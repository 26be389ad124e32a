package montage.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Pattern;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** Passwords as a session holds them: as they are, or as {@code pbkdf2-sha256:ROUNDS:SALT:HASH} in hexadecimal. */
public final class Passwords {
    private static final Pattern HASHED =
            Pattern.compile("pbkdf2-sha256:([1-9]\\d{0,6}):((?:[0-9a-f]{2})+):([0-9a-f]{64})");

    /** A logon is checked while every other session waits, which is what keeps this low. */
    private static final int ROUNDS = 10_000;

    private static final int SALT_BYTES = 16;
    private static final int HASH_BITS = 256;

    private Passwords() {}

    public static String hash(String password) {
        byte[] salt = new byte[SALT_BYTES];
        new SecureRandom().nextBytes(salt);
        return HASHED.matcher(password).matches() ? password : hash(password, ROUNDS, salt);
    }

    static boolean admits(String held, String given) {
        java.util.regex.Matcher parts = HASHED.matcher(held);
        String candidate = parts.matches()
                ? hash(given, Integer.parseInt(parts.group(1)), HexFormat.of().parseHex(parts.group(2)))
                : given;
        return MessageDigest.isEqual(held.getBytes(ISO_8859_1), candidate.getBytes(ISO_8859_1));
    }

    private static String hash(String password, int rounds, byte[] salt) {
        try {
            byte[] hash = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                    .generateSecret(new PBEKeySpec(password.toCharArray(), salt, rounds, HASH_BITS))
                    .getEncoded();
            return "pbkdf2-sha256:" + rounds + ":" + HexFormat.of().formatHex(salt) + ":"
                    + HexFormat.of().formatHex(hash);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("every JDK has PBKDF2", e);
        }
    }
}
