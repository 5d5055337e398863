// CLN's numbers, and fast ways between them and machine words.
#pragma once

#include "support/words.h"

#include <cln/integer.h>
#include <cln/rational.h>

#include <vector>

namespace ginac_sqfree {

using Integer = cln::cl_I;
using Rational = cln::cl_RA;

/// Whether x is an integer held in CLN's tagged word, with no heap object.
inline bool is_immediate(const cln::cl_number& x) {
    return cln::cl_tag(x.word) == cl_FN_tag;
}

/// For an immediate x.
inline std::int64_t immediate_value(const cln::cl_number& x) {
    return static_cast<std::int64_t>(x.word) >> cl_value_shift;
}

inline bool is_one(const cln::cl_number& x) {
    return is_immediate(x) && immediate_value(x) == 1;
}

inline bool is_zero(const cln::cl_number& x) {
    return is_immediate(x) && immediate_value(x) == 0;
}

inline bool is_integer(const cln::cl_number& x) {
    return is_immediate(x) || (x.pointer_p() && x.pointer_type() == &cln::cl_class_bignum);
}

inline bool is_rational(const cln::cl_number& x) {
    return is_immediate(x) ||
           (x.pointer_p() && (x.pointer_type()->flags & cl_class_flags_subclass_rational) != 0);
}

/// The two's complement of an integer, lowest word first. The integer must outlive the view.
class Limbs {
public:
    explicit Limbs(const Integer& x) {
        if (is_immediate(x)) {
            immediate_ = static_cast<std::uint64_t>(immediate_value(x));
        } else if (reads_in_place()) {
            size_ = words_after_header(x)[0];
            data_ = words_after_header(x) + 1;
        } else {
            copy_out(x);
        }
    }
    Limbs(const Limbs&) = delete;
    Limbs& operator=(const Limbs&) = delete;

    std::size_t size() const { return size_; }
    const std::uint64_t* data() const { return data_; }
    /// The words past the end repeat the sign.
    std::uint64_t operator[](std::size_t i) const { return i < size_ ? data_[i] : sign(); }
    /// The word that starts at this bit.
    std::uint64_t word_at(std::size_t bit) const {
        return static_cast<std::uint64_t>(
            (Uint128{(*this)[bit / 64 + 1]} << 64 | (*this)[bit / 64]) >> bit % 64);
    }
    bool is_negative() const { return sign() != 0; }
    /// The x with -2^bits <= x < 2^bits are those of at most this many bits.
    std::size_t bits() const { return 64 * (size_ - 1) + bit_length(data_[size_ - 1] ^ sign()); }

    /// Whether big integers are read and filled in place. CLN's headers do not give their layout,
    /// so it is probed on first use; if it is not as expected, words go through CLN's interface.
    static bool& reads_in_place() {
        static bool in_place = layout_is_as_expected();
        return in_place;
    }

private:
    std::uint64_t sign() const { return -(data_[size_ - 1] >> 63); }
    /// On the heap, CLN's header is followed by the number of words and then by the words.
    static const std::uint64_t* words_after_header(const Integer& x) {
        return reinterpret_cast<const std::uint64_t*>(x.heappointer + 1);
    }
    static bool layout_is_as_expected();
    void copy_out(const Integer& x);

    std::uint64_t immediate_ = 0;
    const std::uint64_t* data_ = &immediate_;
    std::size_t size_ = 1;
    std::vector<std::uint64_t> copied_;
};

inline std::size_t bit_size(const Integer& x) {
    return Limbs(x).bits();
}

/// For x in range.
inline Int128 to_int128(const Integer& x) {
    const Limbs limbs(x);
    return static_cast<Int128>(Uint128{limbs[1]} << 64 | limbs[0]);
}

/// The integer with this two's complement, lowest word first. There is at least one word.
Integer from_limbs(const std::uint64_t* words, std::size_t count);

/// CLN's constructor does the same, but is not inlined.
inline Integer from_word(std::int64_t x) {
    const cln::cl_uint word = cln::cl_combine(cl_FN_tag, static_cast<cln::cl_uint>(x));
    if (static_cast<std::int64_t>(word) >> cl_value_shift != x)
        return static_cast<long>(x);
    Integer result;
    result.word = word;
    return result;
}

inline Integer from_int128(Int128 x) {
    const std::uint64_t words[] = {static_cast<std::uint64_t>(x),
                                   static_cast<std::uint64_t>(x >> 64)};
    const auto low = static_cast<std::int64_t>(x);
    return x == low ? from_word(low) : from_limbs(words, 2);
}

/// x * 2^bits
inline Integer shifted_left(const Integer& x, std::size_t bits) {
    return cln::ash(x, static_cast<long>(bits));
}
/// x / 2^bits, rounded down.
inline Integer shifted_right(const Integer& x, std::size_t bits) {
    return cln::ash(x, -static_cast<long>(bits));
}

/// About log2 |x|, for x != 0.
double log2_of(const Integer& x);

/// Refuses a power, with this exponent, of a number of so many bits if it would pass the limit.
void check_power(double bits, const cln::cl_R& exponent);

/// base^exponent for base != 0, within the limit on the size of numbers.
Rational checked_power(const Rational& base, const Integer& exponent);

} // namespace ginac_sqfree
