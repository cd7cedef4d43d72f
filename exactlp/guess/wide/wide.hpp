// A floating-point number of 256 bits, to stand in for `double` in the simplex kernels.
//
// It only guesses, so it is built for speed: results are truncated, and there is no NaN.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstring>
#include <type_traits>

// The value is `sign * 0.limb * 2^exponent`, with the top bit of the last limb set.
// Zeroed memory is the number 0.
struct Wide {
    using Limb = std::uint64_t;
    using Pair = unsigned __int128;
    static constexpr int LIMBS = 4, TOP = LIMBS - 1, INFINITE = 1 << 28;

    Limb limb[LIMBS];
    int exponent, sign;

    Wide() = default;

    Wide(const Limb* from, int exponent, int sign)
        : limb{from[0], from[1], from[2], from[3]}, exponent(exponent), sign(sign) {}

    template <class T, class = std::enable_if_t<std::is_arithmetic_v<T>>>
    [[gnu::always_inline]] Wide(T number) : limb{}, exponent(0), sign(0) {
        double value = number;
        Limb bits;
        std::memcpy(&bits, &value, sizeof bits);
        int biased = bits >> 52 & 0x7FF;
        if (biased == 0) return;
        sign = value < 0 ? -1 : 1;
        exponent = biased == 0x7FF ? INFINITE : biased - 1022;
        limb[TOP] = bits << 11 | Limb(1) << 63;
    }

    template <class T, class = std::enable_if_t<std::is_arithmetic_v<T>>>
    explicit operator T() const {
        return T(std::ldexp(sign * double(limb[TOP]), exponent - 64));
    }

    bool is_infinite() const { return exponent == INFINITE; }
};

// Comparison

inline int compare_sizes(const Wide& a, const Wide& b) {
    if (a.exponent != b.exponent) return a.exponent < b.exponent ? -1 : 1;
    for (int k = Wide::TOP; k >= 0; k--)
        if (a.limb[k] != b.limb[k]) return a.limb[k] < b.limb[k] ? -1 : 1;
    return 0;
}

[[gnu::always_inline]] inline int compare(const Wide& a, const Wide& b) {
    return a.sign != b.sign || !a.sign ? a.sign - b.sign : a.sign * compare_sizes(a, b);
}

inline bool operator==(const Wide& a, const Wide& b) { return compare(a, b) == 0; }
inline bool operator!=(const Wide& a, const Wide& b) { return compare(a, b) != 0; }
inline bool operator<(const Wide& a, const Wide& b) { return compare(a, b) < 0; }
inline bool operator<=(const Wide& a, const Wide& b) { return compare(a, b) <= 0; }
inline bool operator>(const Wide& a, const Wide& b) { return compare(a, b) > 0; }
inline bool operator>=(const Wide& a, const Wide& b) { return compare(a, b) >= 0; }

// Arithmetic

// Unrolled, a loop over the limbs keeps them in registers.
#define UNROLLED _Pragma("GCC unroll 8")

// The 64 bits that start `shift` (below 64) bits up in `low`.
inline Wide::Limb window(Wide::Limb high, Wide::Limb low, unsigned shift) {
    return high << 1 << (63 - shift) | low >> shift;
}

// `a + b + carry`, which gives the next carry.
inline Wide::Limb add(Wide::Limb a, Wide::Limb b, Wide::Limb& carry) {
    Wide::Limb partial = a + b, total = partial + carry;
    carry = (partial < a) | (total < partial);
    return total;
}

// `a + b`, with `b` given this sign.
[[gnu::noinline]] inline Wide sum(const Wide& a, const Wide& b, int sign) {
    constexpr int LIMBS = Wide::LIMBS, TOP = Wide::TOP;
    if (!sign) return a;
    bool b_is_larger = !a.sign || compare_sizes(a, b) < 0;
    const Wide &large = b_is_larger ? b : a, &small = b_is_larger ? a : b;
    Wide::Limb limb[LIMBS + 1] = {}, flip = a.sign == sign ? 0 : ~Wide::Limb(0), carry = flip & 1;
    int exponent = large.exponent, gap = exponent - small.exponent;
    sign = b_is_larger ? sign : a.sign;
    if (!a.sign || gap >= 64 * LIMBS || large.is_infinite()) return {large.limb, exponent, sign};

    UNROLLED for (int k = 0; k < LIMBS; k++) limb[k] = small.limb[k];
    for (; gap >= 64; gap -= 64) UNROLLED for (int k = 0; k < LIMBS; k++) limb[k] = limb[k + 1];
    // A difference adds the complement.
    UNROLLED for (int k = 0; k < LIMBS; k++)
        limb[k] = add(large.limb[k], window(limb[k + 1], limb[k], gap) ^ flip, carry);

    // The result now starts in the last limb or, after a carry, just above it.
    limb[LIMBS] = carry & ~flip;
    for (int lost = 0; !(limb[LIMBS] | limb[TOP]); lost++, exponent -= 64) {
        if (lost == TOP) return 0;
        UNROLLED for (int k = TOP; k >= 0; k--) limb[k] = k ? limb[k - 1] : 0;
    }
    int down = limb[LIMBS], up = __builtin_clzll(limb[TOP] | limb[LIMBS] << 63);
    UNROLLED for (int k = 0; k < LIMBS; k++) limb[k] = window(limb[k + 1], limb[k], down);
    UNROLLED for (int k = TOP; k >= 0; k--)
        limb[k] = limb[k] << up | (k ? limb[k - 1] >> 1 >> (63 - up) : 0);
    return {limb, exponent + down - up, sign};
}

// The products of limbs that would only reach the last two bits are left out.
[[gnu::noinline]] inline Wide operator*(const Wide& a, const Wide& b) {
    constexpr int LIMBS = Wide::LIMBS, TOP = Wide::TOP;
    int sign = a.sign * b.sign, exponent = a.exponent + b.exponent;
    if (!sign || exponent < -Wide::INFINITE / 2) return 0;
    if (exponent > Wide::INFINITE / 4) return sign * HUGE_VAL;
    Wide::Limb limb[LIMBS + 1] = {};
    UNROLLED for (int i = 0; i < LIMBS; i++) {
        Wide::Limb carry = 0;
        UNROLLED for (int k = 0; k <= i; k++) {
            Wide::Pair product = Wide::Pair(a.limb[i]) * b.limb[TOP - i + k];
            Wide::Limb low = product, high = product >> 64;
            high += __builtin_add_overflow(low, limb[k], &low);
            high += __builtin_add_overflow(low, carry, &limb[k]);
            carry = high;
        }
        limb[i + 1] = carry;
    }
    int up = !(limb[LIMBS] >> 63);
    UNROLLED for (int k = 0; k < LIMBS; k++) limb[k] = limb[k + 1] << up | (limb[k] >> 63 & up);
    return {limb, exponent - up, sign};
}

inline Wide operator+(const Wide& a, const Wide& b) { return sum(a, b, b.sign); }
inline Wide operator-(const Wide& a, const Wide& b) { return sum(a, b, -b.sign); }

inline Wide operator-(Wide a) {
    a.sign = -a.sign;
    return a;
}

// Newton's iteration doubles the correct bits, from the 53 of a double.
[[gnu::noinline]] inline Wide reciprocal(Wide a) {
    if (!a.sign) return Wide(HUGE_VAL);
    if (a.is_infinite()) return Wide(0);
    int exponent = a.exponent;
    a.exponent = 0;
    Wide inverse = a.sign * 0x1p64 / double(a.limb[Wide::TOP]);
    for (int bits = 50; bits < 64 * Wide::LIMBS; bits *= 2)
        inverse = inverse + inverse * (1 - a * inverse);
    inverse.exponent -= exponent;
    return inverse;
}

inline Wide operator/(const Wide& a, const Wide& b) { return a.sign ? a * reciprocal(b) : a; }

inline Wide& operator+=(Wide& a, const Wide& b) { return a = a + b; }
inline Wide& operator-=(Wide& a, const Wide& b) { return a = a - b; }
inline Wide& operator*=(Wide& a, const Wide& b) { return a = a * b; }
inline Wide& operator/=(Wide& a, const Wide& b) { return a = a / b; }

inline Wide fabs(Wide a) {
    a.sign *= a.sign;
    return a;
}

inline Wide copysign(Wide a, const Wide& b) { return b.sign < 0 ? -fabs(a) : fabs(a); }

// Only the scaling uses these, and it needs no more than a double.
inline Wide sqrt(const Wide& a) { return std::sqrt(double(a)); }
inline Wide floor(const Wide& a) { return std::floor(double(a)); }
inline Wide log2(const Wide& a) { return std::log2(double(a)); }
inline Wide exp2(const Wide& a) { return std::exp2(double(a)); }

// What Cython's own code asks of a double.
inline PyObject* PyFloat_FromDouble(const Wide& a) { return PyFloat_FromDouble(double(a)); }
#undef __Pyx_isfinite
#define __Pyx_isfinite(a) (!Wide(a).is_infinite())
