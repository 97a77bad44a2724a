package dev.visor.capture;

import java.nio.ByteBuffer;

/** Finds the IP packet in a frame. */
final class LinkLayer {
  static final int NOT_IP = -1;
  static final int UNKNOWN_LINK = -2;

  private static final int BSD_LOOPBACK = 0;
  private static final int ETHERNET = 1;
  private static final int OLD_RAW_IP = 12;
  private static final int RAW_IP = 101;
  private static final int OPENBSD_LOOPBACK = 108;
  private static final int LINUX_COOKED = 113;
  private static final int RAW_IPV4 = 228;
  private static final int RAW_IPV6 = 229;
  private static final int LINUX_COOKED_2 = 276;

  private static final int LOOPBACK_HEADER = 4;
  private static final int ETHERNET_HEADER = 14;
  private static final int COOKED_HEADER = 16;
  private static final int COOKED_2_HEADER = 20;

  private static final int IPV4 = 0x0800;
  private static final int IPV6 = 0x86DD;
  private static final int VLAN = 0x8100;
  private static final int OUTER_VLAN = 0x88A8;
  private static final int VLAN_TAG = 4;

  private LinkLayer() {}

  /** The IP header's offset, or one of the two negative constants. */
  static int ipOffset(int linkType, ByteBuffer frame) {
    return switch (linkType) {
      case OLD_RAW_IP, RAW_IP, RAW_IPV4, RAW_IPV6 -> 0;
      case BSD_LOOPBACK, OPENBSD_LOOPBACK -> LOOPBACK_HEADER;
      case ETHERNET -> byEtherType(frame, ETHERNET_HEADER - Short.BYTES, ETHERNET_HEADER);
      case LINUX_COOKED -> byEtherType(frame, COOKED_HEADER - Short.BYTES, COOKED_HEADER);
      case LINUX_COOKED_2 -> byEtherType(frame, 0, COOKED_2_HEADER);
      default -> UNKNOWN_LINK;
    };
  }

  private static int byEtherType(ByteBuffer frame, int typeAt, int payloadAt) {
    while (payloadAt <= frame.limit()) {
      int type = frame.getChar(typeAt);
      if (type != VLAN && type != OUTER_VLAN) {
        return type == IPV4 || type == IPV6 ? payloadAt : NOT_IP;
      }
      payloadAt += VLAN_TAG;
      typeAt = payloadAt - Short.BYTES;
    }
    return NOT_IP;
  }
}
