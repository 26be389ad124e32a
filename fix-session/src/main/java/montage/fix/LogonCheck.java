package montage.fix;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a Logon must show before QuickFIX/J sees it, since a reset flag takes effect before any later check. */
final class LogonCheck {
    private static final Pattern SECONDS = Pattern.compile("\\d{1,5}");

    private LogonCheck() {}

    /** Why this Logon cannot open the session, if it cannot. */
    static @Nullable String problem(FixSession session, Incoming logon) {
        SessionSpec spec = session.spec();
        FixVersion version = spec.version();
        if (!version.beginString().equals(logon.header().find(Tag.BEGIN_STRING))) {
            return "BeginString (8) must be " + version.beginString();
        }
        if (version == FixVersion.FIX50SP2
                && !FixVersion.APPLICATION_VERSION.equals(logon.find(Tag.DEFAULT_APPL_VER_ID))) {
            return "DefaultApplVerID (1137) must be " + FixVersion.APPLICATION_VERSION;
        }
        if (spec.password() != null
                && !Passwords.admits(spec.password(), logon.text(Tag.PASSWORD, logon.text(Tag.RAW_DATA, "")))) {
            return "the password is wrong";
        }
        if (!SECONDS.matcher(logon.text(Tag.HEART_BT_INT, "")).matches()) {
            return "HeartBtInt (108) must be a number of seconds";
        }

        if (session.isShut()) {
            return "the session is disabled";
        }
        return session.isConnected() ? "the session is already connected" : null;
    }
}
