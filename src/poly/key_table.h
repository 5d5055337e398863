// A hash table that numbers packed monomials in the order of their arrival.
#pragma once

#include "poly/packing.h"
#include "support/limits.h"

namespace ginac_sqfree::poly {

class KeyTable {
public:
    static constexpr std::size_t absent = ~std::size_t{0};

    /// The caller keeps `value_bytes` for each key, which count towards the limit on expansions.
    KeyTable(std::size_t words, std::size_t expected_size, std::size_t value_bytes)
        : words_(words), entry_bytes_(words * sizeof(KeyWord) + value_bytes),
          log_slots_(bit_length(expected_size) + 1), slots_(std::size_t{1} << log_slots_) {
        keys_.reserve(expected_size * words);
    }

    std::size_t size() const { return size_; }
    const KeyWord* key(std::size_t entry) const { return &keys_[entry * words_]; }

    std::size_t find(const KeyWord* wanted) const {
        return std::size_t{slots_[slot_of(wanted)]} - 1;
    }
    /// The number of the key, which is the size so far if it is new.
    std::size_t insert(const KeyWord* wanted) {
        const std::size_t slot = slot_of(wanted);
        if (slots_[slot] != 0)
            return slots_[slot] - 1;
        for (std::size_t i = 0; i < words_; ++i)
            keys_.push_back(wanted[i]);
        slots_[slot] = static_cast<std::uint32_t>(++size_);
        if (2 * size_ > slots_.size())
            grow();
        return size_ - 1;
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
        limits::expansion_bytes.check(approx(size_ * entry_bytes_));
        slots_.assign(std::size_t{1} << ++log_slots_, 0);
        for (std::size_t entry = 0; entry < size_; ++entry)
            slots_[slot_of(key(entry))] = static_cast<std::uint32_t>(entry + 1);
    }

    std::size_t words_;
    std::size_t entry_bytes_;
    unsigned log_slots_;
    std::size_t size_ = 0;
    std::vector<std::uint32_t> slots_; ///< An entry's number plus one, or 0.
    std::vector<KeyWord> keys_;
};

/// The same with an integer for each key, at first zero.
class TermTable : public KeyTable {
public:
    TermTable(std::size_t words, std::size_t expected_size, std::size_t value_bits)
        : KeyTable(words, expected_size, sizeof(Integer) + value_bits / 8) {
        values_.reserve(expected_size);
    }

    Integer& value(std::size_t entry) { return values_[entry]; }
    std::size_t insert(const KeyWord* wanted) {
        const std::size_t entry = KeyTable::insert(wanted);
        if (entry == values_.size())
            values_.emplace_back();
        return entry;
    }

private:
    std::vector<Integer> values_;
};

} // namespace ginac_sqfree::poly
