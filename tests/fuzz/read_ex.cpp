// libFuzzer target for the reading of ex: any expression is refused as the interface says, or each
// function's result has the same value. Run it with scripts/fuzz read_ex.
#include "helpers/point.h"

#include <ginac-sqfree/sqfree.h>
#include <sanitizer/lsan_interface.h>

#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <optional>
#include <sstream>

namespace {

using namespace GiNaC;
using namespace ginac_sqfree;

/// A call that reports more often is cancelled, which keeps runs short and tests cancelling too.
constexpr int most_reports = 1;
constexpr int most_nodes = 5;
/// Each root multiplies the degree of the field.
constexpr int most_roots = 2;

class Builder {
public:
    Builder(const std::uint8_t* data, std::size_t size) : next_(data), end_(data + size) {}

    /// 0 once the bytes run out.
    unsigned below(std::size_t bound) {
        return next_ == end_ ? 0 : static_cast<unsigned>(*next_++ % bound);
    }

    ex expression(int depth) {
        if (depth == 0 || ++nodes_ > most_nodes)
            return leaf();
        const unsigned choice = below(16);
        if (choice < 3)
            return choice < 2 || built_.empty() ? leaf() : built_[below(built_.size())];
        const ex a = expression(depth - 1);
        return built_.emplace_back(choice < 11 ? arithmetic(choice, a, expression(depth - 1))
                                               : unary(choice, a));
    }

    ex variables() {
        const unsigned count = below(4);
        lst list;
        for (unsigned i = 0; i < count % 3; ++i)
            list.append(below(4) < 3 ? any_symbol() : expression(1));
        return count == 3 ? any_symbol() : list;
    }

    ex any_symbol() {
        static const exvector symbols{symbol("x"), symbol("y"), realsymbol("r"), possymbol("p")};
        return symbols[below(symbols.size())];
    }

    ex field() {
        static const exvector fields{lst{}, I, sqrt(ex(2)), lst{I, sqrt(ex(3))},
                                     pow(2, numeric(1, 3))};
        return fields[below(fields.size())];
    }

private:
    numeric fraction() {
        const int numerator = static_cast<int>(below(9)) - 4;
        return {numerator, 1 + static_cast<int>(below(6))};
    }

    ex radical(const ex& radicand) {
        static const exvector exponents{numeric(1, 2), numeric(-1, 2), numeric(3, 2),
                                        numeric(1, 3)};
        return ++roots_ > most_roots ? radicand : pow(radicand, exponents[below(exponents.size())]);
    }

    ex function_of(const ex& a) {
        static const std::vector<unsigned> serials{
            sin_SERIAL::serial,  cos_SERIAL::serial,
            tan_SERIAL::serial,  sinh_SERIAL::serial,
            cosh_SERIAL::serial, tanh_SERIAL::serial,
            log_SERIAL::serial,  atan_SERIAL::serial,
            abs_SERIAL::serial,  conjugate_function_SERIAL::serial};
        return function(serials[below(serials.size())], a);
    }

    /// One value in two spellings, whose relation the library must either know or ignore.
    std::pair<ex, ex> identity(const ex& a) {
        switch (below(6)) {
        case 0:
            return {pow(sin(a), 2), 1 - pow(cos(a), 2)};
        case 1:
            return {sin(2 * a), 2 * tan(a) * pow(cos(a), 2)};
        case 2:
            return {cosh(a) + sinh(a), exp(a)};
        case 3:
            return {log(ex(6)), log(ex(2)) + log(ex(3))};
        case 4:
            return {4 * cos(Pi / 5), 1 + sqrt(ex(5))};
        default:
            return {sqrt(3 + 2 * sqrt(ex(2))), 1 + sqrt(ex(2))};
        }
    }

    ex leaf() {
        static const exvector constants{I, Pi, Euler, I * Pi, zeta(3), numeric(2).power(64)};
        switch (below(8)) {
        case 1:
            return static_cast<int>(below(25)) - 12;
        case 2:
            return fraction();
        case 3:
            return constants[below(constants.size())];
        case 4: {
            const ex radicand = static_cast<int>(below(25)) - 12;
            return radical(radicand);
        }
        case 5:
            return below(2) == 0 ? algebraic_number() : decimal();
        default:
            return any_symbol();
        }
    }

    /// Two are roots of one polynomial, and one is a radical in disguise.
    ex algebraic_number() {
        static const symbol t("t");
        static const exvector numbers{root_of(pow(t, 3) - t - 1, 1),
                                      root_of(pow(t, 3) - t - 1, I - 1), root_of(pow(t, 3) - 2, 1),
                                      root_of(2 * pow(t, 4) - 4 * t * t + 1, 2)};
        return ++roots_ > most_roots ? any_symbol() : numbers[below(numbers.size())];
    }

    /// Short decimals and rounded ones, such as 0.25 and 0.333...
    ex decimal() { return fraction().evalf() / (below(2) == 0 ? 1 : 1000); }

    /// GiNaC itself would run out of time or memory on a tower of powers of numbers.
    static bool is_modest(const ex& e) {
        return std::none_of(e.preorder_begin(), e.preorder_end(), [](const ex& part) {
            return is_a<numeric>(part) && abs(ex_to<numeric>(part)) > 30;
        });
    }

    static ex arithmetic(unsigned choice, const ex& a, const ex& b) {
        if (choice < 6)
            return choice < 5 ? a + b : a - b;
        if (choice < 9)
            return choice < 8 ? a * b : a / b;
        if (choice == 9)
            return pow(a, 2) + 2 * a * b + pow(b, 2);
        // GiNaC cannot differentiate a power of 0, as the checks would.
        return !a.is_zero() && is_modest(a) && is_modest(b) ? pow(a, b) : a;
    }

    ex unary(unsigned choice, const ex& a) {
        if (choice == 11)
            return pow(a, static_cast<int>(below(6)) - 2);
        if (choice == 12)
            return radical(a);
        if (is_a<numeric>(a) && !a.info(info_flags::crational) && !is_modest(a))
            return a; // GiNaC would evaluate a function of it, and overflow.
        if (choice == 13)
            return exp(a);
        if (choice == 14)
            return function_of(a);
        switch (below(32)) {
        case 1:
            return a * numeric(0.5);
        case 2:
            return lst{a, 1};
        case 3:
            return matrix{{a, 1}};
        case 4:
            return a == 1;
        case 5:
            return a * dirac_ONE();
        case 6:
            return a + wild();
        case 7:
            return a + Order(any_symbol());
        case 8:
            return a + indexed(any_symbol(), idx(1, 3));
        case 9:
            return a + ex(sin(any_symbol())).series(any_symbol() == 0, 3);
        case 10: // At degree 2^23 a discriminant is within the limits, but takes past the timeout.
            return a * pow(any_symbol(), numeric(2).power(static_cast<int>(24 + below(50))));
        case 11:
        case 12: {
            const auto [one, other] = identity(a);
            const ex x = any_symbol();
            return pow(x, 2) + (one + other) * x + one * other;
        }
        default:
            return a * (a + 1);
        }
    }

    const std::uint8_t* next_;
    const std::uint8_t* end_;
    int nodes_ = 0;
    int roots_ = 0;
    exvector built_;
};

struct Input {
    ex f;
    ex vars;
    formula method;
    unsigned property;
    ex x; ///< For the checks that need one named symbol.
    ex field;
};

void require(bool holds, const std::string& property, const Input& input) {
    if (!holds) {
        std::cerr << "violated: " << property << "\nf = " << input.f << "\nvars = " << input.vars
                  << "\nx = " << input.x << "\nfield = " << input.field << '\n';
        std::abort();
    }
}

/// Hidden zeros make any fixed tolerance wrong. But rounding errors change with the precision, and
/// a true difference does not.
bool differ(const ex& a, const ex& b) {
    const __lsan::ScopedDisabler leaks_are_not_ours;
    try {
        if (a.is_equal(b))
            return false;
        sqfree_test::Point coarse(1, 30);
        const cln::cl_N value = coarse(a);
        const cln::cl_N rough = value - coarse(b);
        if (cln::abs(rough) * 1'000'000'000'000'000'000 <= cln::abs(value))
            return false;
        sqfree_test::Point fine(1, 120);
        const cln::cl_N difference = fine(a) - fine(b);
        if (cln::abs(difference) <= cln::cl_DF(1e-60) ||
            cln::abs(rough - difference) * 1'000'000'000 >= cln::abs(difference))
            return false;
        // Both precisions may lose a term beside others that cancel, as in cosh(a)+x+sinh(a).
        sqfree_test::Point finest(1, 20'000);
        return cln::abs(finest(a) - finest(b)) * 2 > cln::abs(difference);
    } catch (const std::exception&) {
        return false; // No value at this point.
    }
}

void check_list(const Input& in) {
    const auto [unit, factors] = sqfree_list(in.f, in.vars, in.method);
    ex product = unit;
    bool is_simple = !unit.is_zero();
    bool has_pole = false;
    for (std::size_t i = 0; i < factors.size(); ++i) {
        const auto& [base, k] = factors[i];
        require(!k.is_zero() && (i == 0 || factors[i - 1].multiplicity < k),
                "multiplicities ascend", in);
        product *= pow(base, k);
        is_simple = is_simple && k.is_equal(1);
        has_pole = has_pole || k < 0;
    }
    require(!differ(in.f, product), "the list multiplies back", in);
    require(has_pole || is_sqfree(in.f, in.vars) == is_simple, "is_sqfree agrees with the list",
            in);
}

void check_product(const Input& in) {
    require(!differ(in.f, sqfree_gs(in.f, in.vars, in.method)), "sqfree_gs keeps the value", in);
}

void check_radical(const Input& in) {
    const ex radical = sqfree_part(in.f, in.vars);
    require(!radical.is_zero() || !differ(in.f, 0), "only 0 has radical 0", in);
}

void check_formulas(const Input& in) {
    const ex M_f =
        in.method == formula::B ? rootmult_poly(in.f, in.vars) : sqfree_steps(in.f, in.vars).M_f;
    require(!differ(M_f, rootmult_poly(in.f, in.vars, formula::A)), "A equals B", in);
}

void check_gcd(const Input& in) {
    const ex a = in.f.nops() > 1 ? in.f.op(0) : in.f;
    ex of_f;
    ex of_a;
    const ex common = poly_gcd(in.f, a, &of_f, &of_a);
    require(!differ(in.f, common * of_f) && !differ(a, common * of_a), "cofactors multiply back",
            in);
}

void check_normal(const Input& in) {
    const ex f = exact_decimals(in.f);
    require(!differ(f, poly_normal(f)), "poly_normal keeps the value", in);
}

void check_parfrac(const Input& in) {
    require(!differ(in.f, sqfree_parfrac(in.f, in.vars)), "partial fractions add up", in);
}

void check_root(const Input& in) {
    const auto [outside, inside] = sqfree_root(in.f);
    require(!differ(in.f, pow(outside, 2) * inside), "the root multiplies back", in);
}

void check_factors(const Input& in) {
    require(!differ(in.f, poly_factor(in.f)), "the factors multiply back", in);
}

void check_full_parfrac(const Input& in) {
    require(!differ(in.f, poly_parfrac(in.f, in.vars)), "full partial fractions add up", in);
}

void check_roots(const Input& in) {
    // With no variable named, f and its decomposition could each be taken in another one.
    const ex x = is_a<lst>(in.vars) && in.vars.nops() == 0 ? in.x : in.vars;
    numeric count = 0;
    for (const poly_root& root : poly_roots(in.f, x))
        count += root.multiplicity;
    for (const poly_root& root : poly_roots(sqfree_gs(in.f, x), x, in.field))
        count -= root.multiplicity;
    require(count == 0, "f and its decomposition have as many roots", in);
}

void check_field_factors(const Input& in) {
    const auto [unit, factors] = poly_factor_list(in.f, in.field);
    ex product = unit;
    for (const auto& [base, k] : factors)
        product *= pow(base, k);
    require(!differ(in.f, product), "the factors over the field multiply back", in);
}

void check_field_parfrac(const Input& in) {
    require(!differ(in.f, poly_parfrac(in.f, in.vars, in.field)),
            "partial fractions over the field add up", in);
}

void check_residues(const Input& in) {
    auto [sum, terms] = poly_residues(in.f, in.x);
    for (const auto& [z, j, c] : terms)
        sum += c / pow(in.x - z, j);
    require(!differ(in.f, sum), "the terms at the poles add up", in);
}

void check_hermite(const Input& in) {
    const auto [g, h] = sqfree_hermite(in.f, in.x);
    require(!differ(in.f, g.diff(ex_to<symbol>(in.x)) + h), "f is g' + h", in);
}

void check_resultant(const Input& in) {
    const symbol t("t");
    require(!differ(in.f, poly_resultant(in.x - t, in.f, in.x).subs(t == in.x)),
            "the resultant with x - t is the value at t", in);
}

void check_discriminant(const Input& in) {
    const ex discriminant = poly_discriminant(in.f, in.x);
    require(is_sqfree(in.f, in.x) || !differ(discriminant, 0),
            "a repeated root makes the discriminant zero", in);
}

void check_printer(const Input& in) {
    std::ostringstream text;
    text << ordered(in.f);
    symtab names;
    for (auto part = in.f.preorder_begin(); part != in.f.preorder_end(); ++part)
        if (is_a<symbol>(*part))
            names[ex_to<symbol>(*part).get_name()] = *part;
        else if (!is_a<numeric>(*part) && !is_a<expairseq>(*part) && !is_a<power>(*part) &&
                 !is_a<constant>(*part) && !is_a<function>(*part))
            return; // GiNaC's parser cannot read it.
    const __lsan::ScopedDisabler leaks_are_not_ours;
    require(!differ(in.f, parser(names)(text.str())), "this reads back: " + text.str(), in);
}

void check_root_of(const Input& in) {
    const ex p = pow(in.x, 3) + in.f;
    const ex root = root_of(p, numeric(7, 10) + I / 3);
    require(!differ(poly_normal(p).subs(in.x == root) + 1, 1), "root_of gives a root", in);
}

void (*const properties[])(const Input&) = {
    check_list,      check_product,       check_radical,       check_formulas, check_gcd,
    check_normal,    check_parfrac,       check_root,          check_factors,  check_full_parfrac,
    check_roots,     check_field_factors, check_field_parfrac, check_residues, check_hermite,
    check_resultant, check_discriminant,  check_printer,       check_root_of};

std::optional<Input> input_from(const std::uint8_t* data, std::size_t size) {
    // GiNaC leaks an object whose evaluation throws.
    const __lsan::ScopedDisabler leaks_are_not_ours;
    Builder builder(data, size);
    try {
        const unsigned property = builder.below(std::size(properties));
        const formula method = builder.below(4) == 1 ? formula::A : formula::B;
        const ex f = builder.expression(4);
        // A large float may fit a double, and then stands for a decimal with fewer digits.
        if (std::any_of(f.preorder_begin(), f.preorder_end(), [](const ex& part) {
                return is_a<numeric>(part) && !part.info(info_flags::crational) &&
                       abs(ex_to<numeric>(part)) > 1e6;
            }))
            return std::nullopt;
        return Input{f,        builder.variables(),  method,
                     property, builder.any_symbol(), builder.field()};
    } catch (const std::exception&) {
        return std::nullopt; // GiNaC has refused to build it, as with 1/0.
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    // The errors of floats must stay below what counts as a difference.
    Digits = 100;
    const std::optional<Input> input = input_from(data, size);
    if (!input)
        return 0;
    int reports = 0;
    std::string prefix;
    const sqfree_monitor monitor([&](const sqfree_progress& progress) {
        prefix = std::string(progress.function) + "(): ";
        return progress.what != sqfree_progress::event::running || ++reports <= most_reports;
    });
    try {
        properties[input->property](*input);
    } catch (const std::exception& error) {
        const bool is_promised = dynamic_cast<const std::invalid_argument*>(&error) != nullptr ||
                                 dynamic_cast<const std::length_error*>(&error) != nullptr ||
                                 dynamic_cast<const sqfree_cancelled*>(&error) != nullptr;
        require(is_promised && std::string(error.what()).rfind(prefix, 0) == 0,
                std::string("errors are as promised, unlike: ") + error.what(), *input);
    }
    return 0;
}
