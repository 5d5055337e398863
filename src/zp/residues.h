// Arrays of residues, laid out for the vector kernels.
#pragma once

#include "zp/modulus.h"

#include <new>
#include <vector>

namespace ginac_sqfree::zp {

/// A few fixed slots for short arrays, which come and go faster than malloc can serve them.
class ShortArrays {
public:
    static constexpr std::size_t line = 64;

    /// Null if the size is too large or no slot is free.
    static void* take(std::size_t bytes) {
        if (bytes > slot_bytes || free_slots == 0)
            return nullptr;
        const int slot = __builtin_ctzll(free_slots);
        free_slots &= free_slots - 1;
        return slots[slot];
    }
    /// False if the array is not in a slot.
    static bool give_back(const void* array) {
        const std::uintptr_t offset =
            reinterpret_cast<std::uintptr_t>(array) - reinterpret_cast<std::uintptr_t>(slots);
        if (offset >= sizeof slots)
            return false;
        free_slots |= std::uint64_t{1} << offset / slot_bytes;
        return true;
    }

private:
    /// An odd number of lines spreads the slots over the cache.
    static constexpr std::size_t slot_bytes = 17 * line;
    alignas(line) static inline unsigned char slots[64][slot_bytes];
#ifdef __SANITIZE_ADDRESS__
    static inline std::uint64_t free_slots = 0; // The sanitizer cannot see into the slots.
#else
    static inline std::uint64_t free_slots = ~std::uint64_t{0};
#endif
};

/// Aligns to a cache line and leaves new elements uninitialised. It over-allocates by hand because
/// the aligned operator new is several times slower.
template <class T>
struct LineAllocator {
    using value_type = T;
    static constexpr std::size_t line = ShortArrays::line;

    LineAllocator() = default;
    template <class U>
    LineAllocator(const LineAllocator<U>& /*other*/) {}

    T* allocate(std::size_t count) {
        if (void* slot = ShortArrays::take(count * sizeof(T)))
            return static_cast<T*>(slot);
        auto* block = static_cast<unsigned char*>(::operator new(count * sizeof(T) + line));
        const std::size_t offset = line - reinterpret_cast<std::uintptr_t>(block) % line;
        block[offset - 1] = static_cast<unsigned char>(offset);
        return reinterpret_cast<T*>(block + offset);
    }
    void deallocate(T* data, std::size_t /*count*/) {
        if (!ShortArrays::give_back(data))
            release(reinterpret_cast<unsigned char*>(data));
    }
    [[gnu::noinline]] static void release(unsigned char* start) {
        ::operator delete(start - start[-1]);
    }
    void construct(T* /*place*/) {}

    friend bool operator==(LineAllocator /*a*/, LineAllocator /*b*/) { return true; }
    friend bool operator!=(LineAllocator /*a*/, LineAllocator /*b*/) { return false; }
};

/// Residues(n) and resize(n) do not clear: pass a 0 where zeros are meant.
using Residues = std::vector<Residue, LineAllocator<Residue>>;

/// A view of consecutive residues.
struct Span {
    Span(const Residue* first, std::size_t count) : data(first), size(count) {}
    Span(const Residues& all) : data(all.data()), size(all.size()) {}

    Residue operator[](std::size_t i) const { return data[i]; }
    const Residue* begin() const { return data; }
    const Residue* end() const { return data + size; }
    /// At most the first `count`.
    Span first(std::size_t count) const { return {data, count < size ? count : size}; }
    /// All but the first `count`.
    Span after(std::size_t count) const {
        return count < size ? Span(data + count, size - count) : Span(data, 0);
    }

    const Residue* data;
    std::size_t size;
};

} // namespace ginac_sqfree::zp
