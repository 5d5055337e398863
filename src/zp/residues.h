// Arrays of residues, laid out for the vector kernels.
#pragma once

#include "zp/modulus.h"

#include <new>
#include <vector>

namespace ginac_sqfree::zp {

/// Aligns to a cache line and leaves new elements uninitialised. It over-allocates by hand because
/// the aligned operator new is several times slower on small blocks.
template <class T>
struct LineAllocator {
    using value_type = T;
    static constexpr std::size_t line = 64;

    LineAllocator() = default;
    template <class U>
    LineAllocator(const LineAllocator<U>& /*other*/) {}

    T* allocate(std::size_t count) {
        auto* block = static_cast<unsigned char*>(::operator new(count * sizeof(T) + line));
        const std::size_t offset = line - reinterpret_cast<std::uintptr_t>(block) % line;
        block[offset - 1] = static_cast<unsigned char>(offset);
        return reinterpret_cast<T*>(block + offset);
    }
    void deallocate(T* data, std::size_t /*count*/) {
        auto* start = reinterpret_cast<unsigned char*>(data);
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
