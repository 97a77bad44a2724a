package dev.visor.addon.web;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.visor.base.AtomicFiles;
import dev.visor.base.Failures;
import dev.visor.base.VisorException;
import dev.visor.config.ConfigException;
import dev.visor.config.TextFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A token for each addon, from one secret that outlasts Visor so that OBS's address stays good. */
final class Tokens {
  private static final Pattern FORM = Pattern.compile("visor1 (\\p{XDigit}{64})");
  private static final String ALGORITHM = "HmacSHA256";
  private static final int SECRET_BYTES = 32;
  private static final int TOKEN_BYTES = 16;

  private final byte[] secret;

  Tokens(Path file) {
    try {
      if (!Files.exists(file)) {
        byte[] fresh = new byte[SECRET_BYTES];
        new SecureRandom().nextBytes(fresh);
        AtomicFiles.writePrivate(
            file, ("visor1 " + HexFormat.of().formatHex(fresh) + "\n").getBytes(US_ASCII));
      }
    } catch (IOException failure) {
      throw new VisorException(
          "Cannot save " + file + ": " + Failures.reason(failure) + ".", failure);
    }
    Matcher form = FORM.matcher(TextFile.read(file).text().strip());
    if (!form.matches()) {
      throw new ConfigException(
          file, 1, "this is not a token file. Delete it, and Visor makes another");
    }
    secret = HexFormat.of().parseHex(form.group(1));
  }

  String of(String addon) {
    try {
      Mac mac = Mac.getInstance(ALGORITHM);
      mac.init(new SecretKeySpec(secret, ALGORITHM));
      return HexFormat.of().formatHex(mac.doFinal(addon.getBytes(UTF_8)), 0, TOKEN_BYTES);
    } catch (GeneralSecurityException missing) {
      throw new IllegalStateException(missing);
    }
  }

  /** Compares in constant time. */
  boolean accepts(String addon, String offered) {
    return MessageDigest.isEqual(of(addon).getBytes(UTF_8), offered.getBytes(UTF_8));
  }
}
