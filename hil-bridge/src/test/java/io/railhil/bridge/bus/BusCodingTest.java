package io.railhil.bridge.bus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** The TRDP and SDT bytes are those that the TCNopen stack gives for the same input. */
class BusCodingTest {
  private static final HexFormat HEX = HexFormat.of();

  private static byte[] ascii(String text) {
    return text.getBytes(StandardCharsets.US_ASCII);
  }

  @Test
  void aPacketAndASafeTrailerMatchByteForByte() {
    assertThat(HEX.formatHex(new TrdpPacket(0, 2001, ascii("abcde\0")).encode()))
        .isEqualTo(
            "0000000001005064000007d1000000000000000000000006000000000000000000000000a884c397"
                + "6162636465000000");
    long sid = SdtTrailer.sid(1000, ascii("CONSIST-01"), 0);
    assertThat(sid).isEqualTo(0x59187dde);
    assertThat(SdtTrailer.sid(1, new byte[0], 0)).isEqualTo(0x3916b246);
    byte[] data = Arrays.copyOf(HEX.parseHex("0102030405060708"), 24);
    new SdtTrailer(sid, 0x100, 3).seal(data, 5);
    assertThat(HEX.formatHex(data)).isEqualTo("01020304050607080000000000000100000000058bf85e3c");
  }

  @Test
  void theUsualCrcsGiveTheirCheckValues() {
    assertThat(IntStream.of(8, 16, 32).mapToLong(bits -> Crc.usual(bits).of(ascii("123456789"), 9)))
        .containsExactly(0x4BL, 0x29B1L, 0xCBF43926L);
  }

  @Property(seed = "1")
  void aPacketComesBackWholeAndAnyFlippedHeaderBitIsRefused(
      @ForAll @Size(max = 1432) byte[] dataset, @ForAll @IntRange(max = 319) int bit) {
    byte[] bytes = new TrdpPacket(7, 9, dataset).encode();
    assertThat(TrdpPacket.decode(bytes).dataset()).isEqualTo(dataset);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TrdpPacket.decode(Arrays.copyOf(bytes, bytes.length - 4)));
    bytes[bit / 8] ^= (byte) (1 << (bit % 8));
    assertThatIllegalArgumentException().isThrownBy(() -> TrdpPacket.decode(bytes));
  }

  @Property(seed = "1")
  void aCanLineComesBackWholeAndOneCutShortGivesNothing(
      @ForAll @Size(max = 64) byte[] given,
      @ForAll @IntRange(max = 2047) int id,
      @ForAll boolean extended) {
    byte[] data = Arrays.copyOf(given, CanText.frameLength(given.length));
    BusMessage.Label label =
        new BusMessage.Label(extended ? id * 200_001L : id, extended, data.length > 8);
    String line = CanText.slcan(label, data).strip();
    CanText.DataFrame frame = CanText.fromSlcan(line).orElseThrow();
    assertThat(frame.label()).isEqualTo(label);
    assertThat(frame.data()).isEqualTo(data);
    assertThat(CanText.fromSlcan(line.substring(0, line.length() - 1))).isEmpty();
  }

  private static Incoming incoming(BusSignal counter, SdtTrailer sdt) {
    return new Incoming(
        new BusMessage(
            "m",
            new BusMessage.Label(1, false, false),
            false,
            new byte[16],
            10,
            100,
            Map.of(),
            new BusMessage.Safeguards(counter, null, sdt, List.of())),
        true);
  }

  private static boolean takes(Incoming incoming, byte[] data, long sequence) {
    return incoming.take(data, data.length, sequence, 0, new double[0], new long[0]);
  }

  @Test
  void aSequenceMayJumpOrRestartButNeitherRepeatNorGoBack() {
    Incoming incoming = incoming(null, null);
    assertThat(
            LongStream.of(5, 6, 6, 4, 9, 0, 1)
                .mapToObj(sequence -> takes(incoming, new byte[16], sequence)))
        .containsExactly(true, true, false, false, true, true, true);
  }

  @Test
  void aSafeCounterMustMoveOnButNotTooFar() {
    SdtTrailer sdt = new SdtTrailer(1, 0x100, 3);
    Incoming incoming = incoming(null, sdt);
    assertThat(
            LongStream.of(1, 2, 2, 5, 15, 16)
                .mapToObj(
                    counter -> {
                      byte[] data = new byte[16];
                      sdt.seal(data, counter);
                      return takes(incoming, data, -1);
                    }))
        .containsExactly(false, true, false, true, false, true);
  }

  @Test
  void aLifeCounterThatStandsStillBringsNoValues() {
    Incoming incoming =
        incoming(
            new BusSignal(
                "life", new BitField(0, 2, false, BitField.Coding.UNSIGNED, 1, 0), 0, 3, List.of()),
            null);
    assertThat(
            IntStream.of(2, 2, 3, 0, 0)
                .mapToObj(life -> takes(incoming, Arrays.copyOf(new byte[] {(byte) life}, 16), -1)))
        .containsExactly(false, false, true, true, false);
  }
}
