// An expression in the order in which it is printed.
//
// GiNaC sorts terms by hashes that differ from run to run, and gives each sum in a product the sign
// of whichever term came first. A form is sorted by degrees and names, and has its signs from that
// order. It is made from the stored pairs and never evaluated, so no root changes its branch.
#pragma once

#include <cln/complex.h>
#include <ginac/ex.h>

#include <cstdint>
#include <set>
#include <string>
#include <unordered_map>
#include <vector>

namespace ginac_sqfree::expr::print {

/// GiNaC's precedences. An operand gets brackets unless its own is above that of its place.
inline constexpr unsigned sum_level = 40;
inline constexpr unsigned product_level = 50;
inline constexpr unsigned power_level = 60;
inline constexpr unsigned atom_level = 70;

struct Form;

struct Factor {
    const Form* base;
    cln::cl_N exponent;
};

struct Term {
    cln::cl_N coefficient;
    std::vector<Factor> factors = {}; ///< By their bases: symbols first, and constants last.
    double degree = 0;
};

struct Form {
    enum class Type {
        symbol,
        sum,       ///< A number, a product and a numeric power are sums of one term.
        power,     ///< Two operands, of which the second is no number.
        operation, ///< A function, a list or the like: name, operands with separators, and end.
        foreign    ///< A constant, or an object that only GiNaC can print.
    };

    bool is_long_sum() const { return terms.size() > 1; }

    Type type;
    std::string name = {};
    const char* separator = "";
    const char* end = "";
    unsigned precedence = atom_level; ///< Unused for a sum, where it depends on the terms.
    std::vector<const Form*> operands = {};
    std::vector<Term> terms = {};
    const GiNaC::basic* object = nullptr; ///< What GiNaC prints, if the name will not do.
    std::uint64_t identity = 0;           ///< Tells apart different things of one name.
    bool has_symbol = false;
    double degree = 0; ///< In all symbols. A function has degree 0.
};

/// Whether the number is written with a minus in front.
bool is_negative(const cln::cl_N& number);

/// The order of the bases in a term, and that of the terms in a sum.
bool precedes(const Form& a, const Form& b);
bool precedes(const Term& a, const Term& b);

/// Whether e is made of parts whose order and notation are ours.
bool is_compound(const GiNaC::ex& e);

/// The forms of one expression and its parts. Equal forms are one object, so a shared part costs
/// once, and a comparison follows a single path and needs no recursion.
class Forms {
public:
    /// e must outlive this object.
    const Form& of(const GiNaC::ex& e);

private:
    /// An order that compares the parts of two forms by their addresses alone.
    struct Shallow {
        bool operator()(const Form& a, const Form& b) const;
    };

    const Form* unique(Form form, bool is_constant = false);
    const Form* form_of_part(const GiNaC::ex& e);
    Form operation(const GiNaC::ex& e);
    Form sum(const GiNaC::ex& e);
    Term term(const GiNaC::ex& e, const cln::cl_N& coefficient);
    const Form* scaled(const Form& sum, const cln::cl_N& scale);
    void join_powers_of_sums(Term& term);

    std::set<Form, Shallow> all_;
    std::unordered_map<const GiNaC::basic*, const Form*> by_object_;
    std::unordered_map<std::uint64_t, Form> symbols_; ///< One symbol may be many objects.
};

} // namespace ginac_sqfree::expr::print
