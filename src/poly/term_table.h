// A hash table from packed monomials to coefficients.
#pragma once

#include "poly/packing.h"
#include "support/limits.h"

namespace ginac_sqfree::poly {

/// Entries are numbered in the order of their arrival.
template <class Value>
class TermTable {
public:
    static constexpr std::size_t absent = ~std::size_t{0};

    TermTable(std::size_t words, std::size_t expected_size)
        : words_(words), log_slots_(bit_length(expected_size) + 1),
          slots_(std::size_t{1} << log_slots_) {
        keys_.reserve(expected_size * words);
        values_.reserve(expected_size);
    }

    std::size_t size() const { return values_.size(); }
    const KeyWord* key(std::size_t entry) const { return &keys_[entry * words_]; }
    Value& value(std::size_t entry) { return values_[entry]; }

    std::size_t find(const KeyWord* wanted) const {
        return std::size_t{slots_[slot_of(wanted)]} - 1;
    }
    /// The entry of the key; a new one has the value zero.
    std::size_t insert(const KeyWord* wanted) {
        const std::size_t slot = slot_of(wanted);
        if (slots_[slot] != 0)
            return slots_[slot] - 1;
        for (std::size_t i = 0; i < words_; ++i)
            keys_.push_back(wanted[i]);
        values_.emplace_back();
        slots_[slot] = static_cast<std::uint32_t>(size());
        if (2 * size() > slots_.size())
            grow();
        return size() - 1;
    }

private:
    /// The slot that holds the key, or the empty one where it belongs.
    std::size_t slot_of(const KeyWord* wanted) const {
        std::uint64_t hash = 0;
        for (std::size_t i = 0; i < words_; ++i) {
            const Uint128 mixed = Uint128{hash ^ wanted[i]} * 0x9e3779b97f4a7c15;
            hash = static_cast<std::uint64_t>(mixed ^ mixed >> 64) * 0xbf58476d1ce4e5b9;
        }
        for (std::size_t slot = hash >> (64 - log_slots_);;
             slot = (slot + 1) & (slots_.size() - 1)) {
            if (slots_[slot] == 0)
                return slot;
            const KeyWord* held = key(slots_[slot] - 1);
            std::size_t i = 0;
            while (i < words_ && held[i] == wanted[i])
                ++i;
            if (i == words_)
                return slot;
        }
    }

    void grow() {
        limits::expansion_bytes.check(approx(size() * (words_ * sizeof(KeyWord) + sizeof(Value))));
        slots_.assign(std::size_t{1} << ++log_slots_, 0);
        for (std::size_t entry = 0; entry < size(); ++entry)
            slots_[slot_of(key(entry))] = static_cast<std::uint32_t>(entry + 1);
    }

    std::size_t words_;
    unsigned log_slots_;
    std::vector<std::uint32_t> slots_; ///< An entry's number plus one, or 0.
    std::vector<KeyWord> keys_;
    std::vector<Value> values_;
};

} // namespace ginac_sqfree::poly
