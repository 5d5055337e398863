// The limits that docs/limits.md states.
#pragma once

#include <algorithm>
#include <cstdint>
#include <stdexcept>
#include <string>

namespace ginac_sqfree {

struct Limit {
    const char* quantity;
    std::uint64_t most;
    const char* way_out;

    bool allows(double amount) const { return amount <= static_cast<double>(most); }
    /// Throws LimitError unless the amount is allowed.
    void check(double amount) const {
        if (!allows(amount))
            refuse();
    }
    [[noreturn]] void refuse() const;
    Limit at(double amount) const {
        return {quantity, static_cast<std::uint64_t>(std::clamp(amount, 0.0, 1e18)), way_out};
    }
};

/// Thrown below the entry points, which add the function's name and the expression.
class LimitError : public std::length_error {
public:
    explicit LimitError(const Limit& limit)
        : std::length_error(std::string(limit.quantity) + " is past the limit of " +
                            std::to_string(limit.most) + "; " + limit.way_out),
          quantity(limit.quantity) {}

    const char* quantity;
};

/// Input of the wrong kind. The entry points add the function's name.
class InputError : public std::invalid_argument {
public:
    using std::invalid_argument::invalid_argument;
};

/// A denominator or a radicand is zero, although it does not look it.
class HiddenZero : public InputError {
public:
    using InputError::InputError;
};

/// A fault of this library. It is raised in place of a wrong answer or an endless loop.
class InternalError : public std::logic_error {
public:
    using std::logic_error::logic_error;
};

inline void Limit::refuse() const {
    throw LimitError(*this);
}

// Tests lower those that are not constant.
namespace limits {

inline constexpr Limit dense_degree{
    "the dense degree", 4'000'000,
    "pass the input as a product of smaller factors, or substitute for a high power"};
inline constexpr Limit exponent{"an exponent inside a sum", 100'000'000'000'000,
                                "take the power out of the sum, or substitute for it"};
inline constexpr Limit interpolated_degree{
    "the degree of a repeated factor in one of several variables", 4'000'000'000,
    "substitute for the high power"};
inline Limit expansion_bytes{"the size of an expansion, in bytes,", 312'500'000,
                             "lower the exponents, or keep large powers and products out of sums"};
inline constexpr Limit expansion_work{"the number of operations in one product", 4'000'000'000,
                                      "keep large powers and products out of sums"};
inline constexpr Limit number_bits{"the size of a power of a number, in bits,", 200'000'000,
                                   "divide the base by its leading coefficient first"};
inline constexpr Limit nesting_depth{"the nesting depth", 50'000, "expand the inner parts first"};
inline constexpr Limit argument_depth{"the nesting depth inside a function or an exponent", 1'000,
                                      "substitute a symbol for the function"};
inline constexpr Limit variables{"the number of variables and parameters", 60'000,
                                 "give some of them values"};
inline constexpr Limit field_degree{"the degree of the number field", 1'024,
                                    "substitute a symbol for a radical"};
inline constexpr Limit root_of_degree{"the degree of a root_of times that of the field before it",
                                      512, "use fewer roots, or roots of lower degree"};
inline constexpr Limit factored_degree{"the degree of a square-free polynomial to factor", 10'000,
                                       "pass it as a product of smaller factors, or use sqfree_gs"};
inline Limit lattice_bits{
    "the size of a coordinate in the lattice that joins modular factors, in bits,", 44,
    "pass the input as a product of smaller factors, or use fewer roots"};
inline constexpr Limit norm_degree{"the degree of a factor times that of its field", 2'000,
                                   "pass it as a product of smaller factors, or use fewer roots"};
/// Nothing is refused at this one: with `field` omitted, a larger factor is left whole.
inline constexpr Limit unasked_norm_degree{"the degree of a factor times that of a field above 4",
                                           256, "pass {} as the field"};
inline constexpr Limit certified_degree{
    "the degree of a factor whose functions are checked for relations", 10'000,
    "substitute symbols for the functions"};
inline constexpr Limit solved_degree{"the degree of a factor whose roots are sought", 10'000,
                                     "pass it as a product of smaller factors"};
inline Limit branch_precision{"the precision that a nested radical needs, in bits,", 500'000,
                              "write the radical with smaller numbers or fewer other roots"};
inline constexpr Limit cancelled_bits{"the precision that a constant loses, in bits,", 131'072,
                                      "it may be zero or lie on a branch cut, so simplify it"};
inline constexpr Limit evalf_bits{"the precision of a special function beyond Digits, in bits,",
                                  2'048, "substitute a number for the special function"};
inline constexpr Limit float_exponent{"the binary exponent of a constant's value",
                                      1'000'000'000'000'000'000,
                                      "substitute a number of moderate size for it"};
inline constexpr Limit solved_exponent{"the binary exponent of a term at a root",
                                       100'000'000'000'000,
                                       "scale the variable, so that the roots have moderate sizes"};
inline Limit resultant_bytes{"the size of a resultant, in bytes,", 312'500'000,
                             "give some parameters values, or pass the inputs as products"};
inline Limit resultant_work{"the work on a sparse resultant, in products of words,", 20'000'000'000,
                            "give some parameters values, or pass the inputs as products"};
inline constexpr Limit matrix_rows{"the number of rows of the companion matrix", 1'000,
                                   "use sqfree_gs, sqfree_list or rootmult_poly with formula B"};
inline constexpr Limit matrix_bytes{"the size of P(C_r), in bytes,", 1'500'000'000,
                                    "use formula B"};
inline Limit rootmult_bytes{"the size of g, M_f or another inverse, in bytes,", 250'000'000,
                            "sqfree_list with formula B finds the multiplicities "
                            "without building them"};
inline constexpr Limit parametric_degree{
    "the degree of an inverse modulo a polynomial with parameters", 1'000,
    "give the parameters values, or use sqfree_list with formula B"};
inline Limit rootmult_products{"the number of term products in one step with parameters",
                               400'000'000,
                               "give the parameters values, or use sqfree_list with formula B"};
inline constexpr Limit denesting_degree{
    "the degree of a field in which a nested radical simplifies", 64,
    "write that radical in its simpler form"};
inline Limit test_prime{"the prime that tells whether a root is new", 20'000'000,
                        "use fewer roots, or roots of lower index"};
inline Limit interpolation_points{
    "the number of points from which a factor with roots of sums is interpolated", 20'000,
    "give some parameters values, or pass the input as a product"};
inline constexpr Limit radicand_degree{
    "the degree in a parameter under a root, in a sum that is split,", 1'000,
    "give that parameter a value, or pass the input as a product"};
inline Limit primes_per_split{"the number of primes tried for one that splits the field", 200'000,
                              "use fewer or shallower nested radicals"};
/// The next two get their amounts from the call.
inline constexpr Limit memory{
    "the memory of the call, in bytes,", 0,
    "pass the input as a product of smaller factors, or allow more memory"};
inline constexpr Limit root_precision{
    "the precision that parts the roots, in bits,", 0,
    "if a relation between the coefficients hides a repeated root, simplify them"};

} // namespace limits
} // namespace ginac_sqfree
