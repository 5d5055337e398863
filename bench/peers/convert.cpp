#include "peers/convert.h"

#include <cln/integer.h>

#include <algorithm>
#include <sstream>
#include <stdexcept>

namespace bench {
namespace {

// Decimal text is the one format that CLN, FLINT and NTL share.
std::string decimal(const fmpz* value) {
    char* digits = fmpz_get_str(nullptr, 10, value);
    std::string text = digits;
    flint_free(digits);
    return text;
}

template <class Printable>
flint::integer to_integer(const Printable& value) {
    std::ostringstream text;
    text << value;
    flint::integer result;
    if (fmpz_set_str(result, text.str().c_str(), 10) != 0)
        throw std::runtime_error("expected an integer coefficient, got " + text.str());
    return result;
}

void push_term(flint::mpoly& f, const GiNaC::ex& term, const GiNaC::exvector& symbols) {
    GiNaC::ex coefficient = 1;
    std::vector<ulong> exponents(symbols.size());
    for (const GiNaC::ex& piece : operands<GiNaC::mul>(term)) {
        const GiNaC::ex base = GiNaC::is_a<GiNaC::power>(piece) ? piece.op(0) : piece;
        const auto symbol = std::find_if(symbols.begin(), symbols.end(),
                                         [&](const GiNaC::ex& s) { return s.is_equal(base); });
        if (symbol == symbols.end())
            coefficient *= piece;
        else
            exponents[static_cast<std::size_t>(symbol - symbols.begin())] = piece.degree(base);
    }
    fmpz_mpoly_push_term_fmpz_ui(f, to_integer(coefficient), exponents.data(), f.ring());
}

} // namespace

GiNaC::numeric to_numeric(const fmpz* value) {
    return GiNaC::numeric(cln::cl_I(decimal(value).c_str()));
}

GiNaC::ex to_ex(const flint::mpoly& f, const GiNaC::exvector& generators) {
    GiNaC::exvector terms;
    std::vector<ulong> exponents(generators.size());
    for (slong i = 0; i < f->length; ++i) {
        fmpz_mpoly_get_term_exp_ui(exponents.data(), f, i, f.ring());
        GiNaC::exvector pieces{to_numeric(f->coeffs + i)};
        for (std::size_t v = 0; v < generators.size(); ++v)
            if (exponents[v] != 0)
                pieces.push_back(GiNaC::pow(generators[v], exponents[v]));
        terms.emplace_back(GiNaC::dynallocate<GiNaC::mul>(pieces));
    }
    return GiNaC::dynallocate<GiNaC::add>(terms);
}

flint::mpoly to_mpoly(const GiNaC::ex& f, const GiNaC::exvector& symbols) {
    flint::mpoly result(flint::ring(static_cast<long>(symbols.size())));
    for (const GiNaC::ex& term : operands<GiNaC::add>(f.expand()))
        push_term(result, term, symbols);
    fmpz_mpoly_sort_terms(result, result.ring());
    fmpz_mpoly_combine_like_terms(result, result.ring());
    return result;
}

flint::mpoly to_mpoly(const fmpz_poly_struct* f) {
    flint::mpoly result(flint::ring(1));
    fmpz_mpoly_set_fmpz_poly(result, f, 0, result.ring());
    return result;
}

flint::mpoly to_mpoly(const NTL::ZZX& f) {
    flint::poly result;
    for (long i = NTL::deg(f); i >= 0; --i)
        fmpz_poly_set_coeff_fmpz(result, i, to_integer(NTL::coeff(f, i)));
    return to_mpoly(result);
}

flint::poly to_poly(const flint::mpoly& f) {
    flint::poly result;
    if (!fmpz_mpoly_get_fmpz_poly(result, f, 0, f.ring()))
        throw std::runtime_error("the degree is too large for a dense polynomial");
    return result;
}

flint::rational_poly to_rational_poly(const flint::mpoly& f) {
    flint::rational_poly result;
    fmpq_poly_set_fmpz_poly(result, to_poly(f));
    return result;
}

flint::rational_poly to_rational_poly(const GiNaC::ex& f, const GiNaC::ex& x) {
    const GiNaC::numeric denominator = f.integer_content().denom();
    flint::rational_poly result = to_rational_poly(to_mpoly(f * denominator, {x}));
    fmpq_poly_scalar_div_fmpz(result, result, to_integer(denominator));
    return result;
}

NTL::ZZX to_ntl(const flint::mpoly& f) {
    const flint::poly dense = to_poly(f);
    NTL::ZZX result;
    for (slong i = dense->length - 1; i >= 0; --i)
        NTL::SetCoeff(result, i, NTL::conv<NTL::ZZ>(decimal(dense->coeffs + i).c_str()));
    return result;
}

} // namespace bench
