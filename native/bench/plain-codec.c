/*
 * The baseline of `scripts/bench codec`: a plain decoder of FFXI's map datagrams, which walks the
 * code's tree bit by bit. Prints the bytes that one pass unpacks, and the microseconds it takes.
 *
 * Its file holds compress.dat, the digits of pi, the seed, then datagrams, each after its length.
 */
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { TABLE = 2048, SUBKEYS = 18, WORDS = SUBKEYS + 1024, SEED = 20, HEADER = 28, DIGEST = 16 };

static uint32_t words[WORDS], sines[64];
static int16_t tree[256][2]; /* A child is a node, or the complement of a byte. */
static uint8_t plain[1 << 15];

static uint32_t word_at(const uint8_t *bytes) {
  uint32_t word;
  memcpy(&word, bytes, sizeof word);
  return word;
}

static void md5_block(uint32_t *state, const uint8_t *block) {
  static const int shifts[4][4] = {{7, 12, 17, 22}, {5, 9, 14, 20}, {4, 11, 16, 23}, {6, 10, 15, 21}};
  uint32_t a = state[0], b = state[1], c = state[2], d = state[3];
  /* Unrolled, as every library's MD5 is. */
#pragma GCC unroll 64
  for (int i = 0; i < 64; i++) {
    int round = i / 16;
    uint32_t mixed = round == 0 ? d ^ (b & (c ^ d)) : round == 1 ? c ^ (d & (b ^ c)) : round == 2 ? b ^ c ^ d : c ^ (b | ~d);
    int index = round == 0 ? i : round == 1 ? 5 * i + 1 : round == 2 ? 3 * i + 5 : 7 * i;
    uint32_t sum = a + sines[i] + word_at(block + index % 16 * 4) + mixed;
    int shift = shifts[round][i % 4];
    a = d, d = c, c = b;
    b += sum << shift | sum >> (32 - shift);
  }
  state[0] += a, state[1] += b, state[2] += c, state[3] += d;
}

static void md5(const uint8_t *bytes, size_t length, uint8_t *digest) {
  uint32_t state[4] = {0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476};
  uint8_t tail[128] = {0};
  size_t rest = length % 64, padded = rest < 56 ? 64 : 128;
  uint64_t bits = length * 8;
  for (size_t at = 0; at + 64 <= length; at += 64) md5_block(state, bytes + at);
  memcpy(tail, bytes + length - rest, rest);
  tail[rest] = 0x80;
  memcpy(tail + padded - sizeof bits, &bits, sizeof bits);
  for (size_t at = 0; at < padded; at += 64) md5_block(state, tail + at);
  memcpy(digest, state, DIGEST);
}

static uint32_t mix(uint32_t half) {
  const uint32_t *box = words + SUBKEYS;
  return box[half & 255] + (box[256 + (half >> 8 & 255)] & 1) + box[512 + (half >> 16 & 255)] + (box[768 + (half >> 24)] & 1) + 64;
}

/* Enciphers with subkeys from 0 up, and deciphers with those from the last down. */
static inline void run_block(uint32_t *block, int first, int step) {
  uint32_t left = block[0], right = block[1];
  for (int i = 0; i < 16; i++) {
    uint32_t keyed = left ^ words[first + i * step];
    left = right ^ mix(keyed);
    right = keyed;
  }
  block[0] = right ^ words[first + 17 * step];
  block[1] = left ^ words[first + 16 * step];
}

static void set_key(const uint8_t *pi, const uint8_t *seed) {
  uint8_t key[DIGEST];
  md5(seed, SEED, key);
  for (int i = 1; i < DIGEST; i++) key[i] = key[i - 1] ? key[i] : 0;
  for (int i = 0; i < WORDS; i++) words[i] = __builtin_bswap32(word_at(pi + 4 * i));
  for (int i = 0; i < SUBKEYS; i++) {
    uint32_t word = 0;
    for (int j = 0; j < 4; j++) word = word << 8 | (uint32_t)(int8_t)key[(4 * i + j) % DIGEST];
    words[i] ^= word;
  }
  uint32_t block[2] = {0, 0};
  for (int i = 0; i < WORDS; i += 2) {
    run_block(block, 0, 1);
    memcpy(words + i, block, sizeof block);
  }
}

static void grow_tree(const uint8_t *table) {
  int nodes = 1;
  for (int value = 0; value < 256; value++) {
    uint32_t code = word_at(table + (value ^ 0x80) * 4), length = word_at(table + TABLE / 2 + (value ^ 0x80) * 4);
    int node = 0;
    for (; length > 1; length--, code >>= 1) {
      if (!tree[node][code & 1]) tree[node][code & 1] = nodes++;
      node = tree[node][code & 1];
    }
    tree[node][code & 1] = ~value;
  }
}

static long open_datagram(const uint8_t *datagram, int length) {
  uint32_t blocks[1024];
  uint8_t *body = (uint8_t *)blocks, digest[DIGEST];
  int size = length - HEADER, written = 0, node = 0;
  memcpy(body, datagram + HEADER, size);
  for (int i = 0; i < size / 8; i++) run_block(blocks + 2 * i, SUBKEYS - 1, -1);
  md5(body, size - DIGEST, digest);
  if (memcmp(digest, body + size - DIGEST, DIGEST)) exit(1);
  uint32_t bits = word_at(body + size - DIGEST - 4);
  for (uint32_t bit = 8; bit < bits; bit++) {
    node = tree[node][body[bit / 8] >> bit % 8 & 1];
    if (node < 0) plain[written++] = ~node, node = 0;
  }
  __asm__ volatile("" : : "r"(plain) : "memory"); /* or the compiler drops the output */
  return written;
}

static double seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec + now.tv_nsec / 1e9;
}

int main(int count, char **arguments) {
  static uint8_t file[1 << 20];
  FILE *input = count == 2 ? fopen(arguments[1], "rb") : NULL;
  if (!input) return 2;
  size_t size = fread(file, 1, sizeof file, input);
  for (int i = 0; i < 64; i++) sines[i] = (uint32_t)(fabs(sin(i + 1)) * 4294967296.0);
  grow_tree(file);
  set_key(file + TABLE, file + TABLE + 4 * WORDS);

  long unpacked = 0, passes = 0;
  double start = seconds();
  for (; seconds() - start < 2; passes++) {
    unpacked = 0;
    for (size_t at = TABLE + 4 * WORDS + SEED, length; at < size; at += 2 + length) {
      length = file[at] << 8 | file[at + 1];
      unpacked += open_datagram(file + at + 2, length);
    }
  }
  printf("%ld %f\n", unpacked, (seconds() - start) * 1e6 / passes);
  return 0;
}
