// FLINT's types, with their init and clear tied to a scope.
#ifndef GINAC_SQFREE_BENCH_FLINT_TYPES_H
#define GINAC_SQFREE_BENCH_FLINT_TYPES_H

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpq_poly.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/nmod.h>

#include <map>
#include <utility>

namespace bench::flint {

using context = const fmpz_mpoly_ctx_struct*;

/// The ring Z[x1, ..., xn] in lexicographic order. It lives as long as the program.
inline context ring(long variables) {
    static std::map<long, fmpz_mpoly_ctx_struct> rings;
    const auto [entry, is_new] = rings.try_emplace(variables);
    if (is_new)
        fmpz_mpoly_ctx_init(&entry->second, variables, ORD_LEX);
    return &entry->second;
}

inline void init(fmpz* value, context) {
    fmpz_init(value);
}
inline void clear(fmpz* value, context) {
    fmpz_clear(value);
}
inline void init(fmpz_poly_struct* value, context) {
    fmpz_poly_init(value);
}
inline void clear(fmpz_poly_struct* value, context) {
    fmpz_poly_clear(value);
}
inline void init(fmpq_poly_struct* value, context) {
    fmpq_poly_init(value);
}
inline void clear(fmpq_poly_struct* value, context) {
    fmpq_poly_clear(value);
}
inline void init(fmpz_poly_factor_struct* value, context) {
    fmpz_poly_factor_init(value);
}
inline void clear(fmpz_poly_factor_struct* value, context) {
    fmpz_poly_factor_clear(value);
}
inline void init(fmpz_mpoly_struct* value, context in) {
    fmpz_mpoly_init(value, in);
}
inline void clear(fmpz_mpoly_struct* value, context in) {
    fmpz_mpoly_clear(value, in);
}
inline void init(fmpz_mpoly_factor_struct* value, context in) {
    fmpz_mpoly_factor_init(value, in);
}
inline void clear(fmpz_mpoly_factor_struct* value, context in) {
    fmpz_mpoly_factor_clear(value, in);
}

/// Converts to the pointer that FLINT's functions take. Only the multivariate types need a ring.
template <class Struct>
class owned {
public:
    explicit owned(context in = nullptr) : ring_(in) { init(&value_, ring_); }
    owned(owned&& other) noexcept : owned(other.ring_) { std::swap(value_, other.value_); }
    owned& operator=(owned&&) = delete;
    ~owned() { clear(&value_, ring_); }

    operator Struct*() { return &value_; }
    operator const Struct*() const { return &value_; }
    Struct* operator->() { return &value_; }
    const Struct* operator->() const { return &value_; }
    context ring() const { return ring_; }

private:
    Struct value_;
    context ring_;
};

using integer = owned<fmpz>;
using poly = owned<fmpz_poly_struct>;
using rational_poly = owned<fmpq_poly_struct>;
using poly_factors = owned<fmpz_poly_factor_struct>;
using mpoly = owned<fmpz_mpoly_struct>;
using mpoly_factors = owned<fmpz_mpoly_factor_struct>;

} // namespace bench::flint

#endif
