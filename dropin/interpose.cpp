// GiNaC's functions, defined again. The loader binds every call to the first definition that it
// finds, also the calls within the shared GiNaC.
#include "answers.h"
#include "expr/access.h"
#include "integer/integer.h"
#include "normal_memo.h"
#include "sparse_matrices.h"
#include "switch.h"

#include <ginac-sqfree/progress.h>

#include <dlfcn.h>

#include <cstdio>
#include <cstdlib>
#include <exception>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace {

using GiNaC::ex;
namespace dropin = ginac_sqfree::dropin;

bool is_enabled = true;
unsigned long calls_answered = 0;
unsigned long calls_passed_on = 0;
unsigned long faults = 0;
/// The last exception by which a monitor stopped a call, which GiNaC may have caught.
thread_local std::exception_ptr cancellation;

__attribute__((destructor)) void report() {
    if (std::getenv("GINAC_SQFREE_DROPIN_REPORT") != nullptr)
        std::fprintf(stderr,
                     "ginac-sqfree drop-in: answered %lu calls, passed %lu on to GiNaC, %lu of "
                     "them after a fault\n",
                     calls_answered, calls_passed_on, faults);
}

template <class Function>
Function* in_ginac(const char* mangled_name) {
    void* const found = dlsym(RTLD_NEXT, mangled_name);
    if (found == nullptr)
        throw std::runtime_error(
            std::string("the ginac-sqfree drop-in needs the shared GiNaC 1.8, but found no ") +
            mangled_name);
    return reinterpret_cast<Function*>(found);
}

/// What the library refuses goes to GiNaC too, so that errors stay GiNaC's. So does a call on
/// which it fails, but that is counted.
template <class Answer>
[[gnu::noinline]] auto guarded(Answer answer) {
    decltype(answer()) result;
    try {
        result = answer();
    } catch (const std::runtime_error& error) { // sqfree_cancelled, or the monitor's own.
        if (std::string_view(error.what()) != dropin::inconsistent_system)
            cancellation = std::current_exception();
        throw;
    } catch (const std::invalid_argument&) {
    } catch (const std::length_error&) {
    } catch (const std::domain_error&) { // A pole that showed among the atoms.
    } catch (const std::logic_error&) {
        ++faults;
    } catch (const std::bad_optional_access&) {
        ++faults;
    }
    ++(result ? calls_answered : calls_passed_on);
    return result;
}

/// Most calls of some programs are on a symbol or a rational number, and must take nanoseconds.
[[gnu::always_inline]] inline bool is_symbol_or_rational(const ex& e) {
    const GiNaC::basic& object = GiNaC::ex_to<GiNaC::basic>(e);
    const std::type_info* const type = &typeid(object);
    return type == &typeid(GiNaC::numeric)
               ? ginac_sqfree::is_rational(ginac_sqfree::expr::value_of(e))
               : type == &typeid(GiNaC::symbol);
}

template <class Answer>
[[gnu::always_inline]] inline decltype(std::declval<Answer>()()) attempt(const ex& e,
                                                                         Answer answer) {
    if (is_enabled && !is_symbol_or_rational(e))
        return guarded(answer);
    calls_passed_on += is_enabled;
    return std::nullopt;
}

/// For a matrix, of which the library takes only the automatic choice of a method.
template <class Answer>
auto attempt_if(bool is_automatic, Answer answer) {
    return is_enabled && is_automatic ? guarded(answer) : std::nullopt;
}

/// A member function without arguments is called as a function of its object.
using Member = ex(const ex*);

/// For numer, denom and numer_denom: `choose` takes the wanted part of the library's sides.
template <class Choose>
ex part_of_fraction(const ex& f, Member* own, Choose choose) {
    const dropin::NormalMemo memo;
    const auto sides = attempt(f, [&] { return dropin::numer_denom(f); });
    return sides ? choose(*sides) : own(&f);
}

using OnMatrices = GiNaC::matrix(const GiNaC::matrix*, const GiNaC::matrix&);

} // namespace

void ginac_sqfree_dropin_enable(bool is_on) {
    is_enabled = is_on;
}

namespace GiNaC {

ex gcd(const ex& a, const ex& b, ex* ca, ex* cb, bool check_args, unsigned options) {
    static auto* const own = in_ginac<ex(const ex&, const ex&, ex*, ex*, bool, unsigned)>(
        "_ZN5GiNaC3gcdERKNS_2exES2_PS0_S3_bj");
    const std::optional<ex> found = attempt(a, [&] { return dropin::gcd(a, b, ca, cb); });
    return found ? *found : own(a, b, ca, cb, check_args, options);
}

ex sqrfree(const ex& a, const lst& l) {
    static auto* const own = in_ginac<ex(const ex&, const lst&)>(
        "_ZN5GiNaC7sqrfreeERKNS_2exERKNS_9containerINSt7__cxx114listEEE");
    const std::optional<ex> found = attempt(a, [&] { return dropin::sqrfree(a, l); });
    return found ? *found : own(a, l);
}

ex resultant(const ex& e1, const ex& e2, const ex& s) {
    static auto* const own =
        in_ginac<ex(const ex&, const ex&, const ex&)>("_ZN5GiNaC9resultantERKNS_2exES2_S2_");
    const std::optional<ex> found = attempt(e1, [&] { return dropin::resultant(e1, e2, s); });
    return found ? *found : own(e1, e2, s);
}

ex factor(const ex& poly, unsigned options) {
    static auto* const own = in_ginac<ex(const ex&, unsigned)>("_ZN5GiNaC6factorERKNS_2exEj");
    const std::optional<ex> found = attempt(poly, [&] { return dropin::factor(poly); });
    return found ? *found : own(poly, options);
}

ex ex::normal() const {
    static auto* const own = in_ginac<Member>("_ZNK5GiNaC2ex6normalEv");
    if (!is_enabled)
        return own(this);
    if (is_symbol_or_rational(*this)) {
        ++calls_answered;
        return *this;
    }
    return dropin::NormalMemo().normal(*this, [this] {
        const std::optional<ex> found = guarded([this] { return dropin::normal(*this); });
        return found ? *found : own(this);
    });
}

ex ex::numer() const {
    static auto* const own = in_ginac<Member>("_ZNK5GiNaC2ex5numerEv");
    return part_of_fraction(*this, own, [](const auto& sides) { return sides.numerator; });
}

ex ex::denom() const {
    static auto* const own = in_ginac<Member>("_ZNK5GiNaC2ex5denomEv");
    return part_of_fraction(*this, own, [](const auto& sides) { return sides.denominator; });
}

ex ex::numer_denom() const {
    static auto* const own = in_ginac<Member>("_ZNK5GiNaC2ex11numer_denomEv");
    return part_of_fraction(*this, own, [](const auto& sides) {
        return ex(lst{sides.numerator, sides.denominator});
    });
}

// GiNaC's lsolve takes every runtime_error for a system with no solution, a cancellation too.
ex lsolve(const ex& eqns, const ex& symbols, unsigned options) {
    static auto* const own =
        in_ginac<ex(const ex&, const ex&, unsigned)>("_ZN5GiNaC6lsolveERKNS_2exES2_j");
    // GiNaC's own step from one equation to a list would pass this function by.
    if (eqns.info(info_flags::relation_equal) && symbols.info(info_flags::symbol)) {
        const ex solution = lsolve(lst{eqns}, lst{symbols}, solve_algo::automatic);
        if (solution.nops() == 1)
            return solution.op(0).op(1);
    }
    cancellation = nullptr;
    const ex solution = own(eqns, symbols, options);
    if (cancellation)
        std::rethrow_exception(std::exchange(cancellation, nullptr));
    return solution;
}

unsigned matrix::rank(unsigned algo) const {
    static auto* const own =
        in_ginac<unsigned(const matrix*, unsigned)>("_ZNK5GiNaC6matrix4rankEj");
    const auto found =
        attempt_if(algo == solve_algo::automatic, [&] { return dropin::rank(*this); });
    return found ? *found : own(this, algo);
}

ex matrix::determinant(unsigned algo) const {
    static auto* const own =
        in_ginac<ex(const matrix*, unsigned)>("_ZNK5GiNaC6matrix11determinantEj");
    const auto found =
        attempt_if(algo == determinant_algo::automatic, [&] { return dropin::determinant(*this); });
    return found ? *found : own(this, algo);
}

matrix matrix::solve(const matrix& vars, const matrix& rhs, unsigned algo) const {
    static auto* const own =
        in_ginac<matrix(const matrix*, const matrix&, const matrix&, unsigned)>(
            "_ZNK5GiNaC6matrix5solveERKS0_S2_j");
    const auto found =
        attempt_if(algo == solve_algo::automatic, [&] { return dropin::solve(*this, vars, rhs); });
    return found ? *found : own(this, vars, rhs, algo);
}

matrix matrix::add(const matrix& other) const {
    static auto* const own = in_ginac<OnMatrices>("_ZNK5GiNaC6matrix3addERKS0_");
    return is_enabled && row == other.row && col == other.col
               ? matrix(row, col, dropin::sum(m, other.m, false))
               : own(this, other);
}

matrix matrix::sub(const matrix& other) const {
    static auto* const own = in_ginac<OnMatrices>("_ZNK5GiNaC6matrix3subERKS0_");
    return is_enabled && row == other.row && col == other.col
               ? matrix(row, col, dropin::sum(m, other.m, true))
               : own(this, other);
}

matrix matrix::mul(const matrix& other) const {
    static auto* const own = in_ginac<OnMatrices>("_ZNK5GiNaC6matrix3mulERKS0_");
    return is_enabled && col == other.row && col > 0
               ? matrix(row, other.col, dropin::product(m, other.m, col))
               : own(this, other);
}

matrix matrix::mul_scalar(const ex& other) const {
    static auto* const own =
        in_ginac<matrix(const matrix*, const ex&)>("_ZNK5GiNaC6matrix10mul_scalarERKNS_2exE");
    return is_enabled && other.return_type() == return_types::commutative
               ? matrix(row, col, dropin::multiple(m, other))
               : own(this, other);
}

} // namespace GiNaC
