// libFuzzer target for the reading of ex: any expression is refused as the interface says, or its
// decomposition has the same value. Run it with scripts/fuzz read_ex.
#include "helpers/point.h"

#include <ginac-sqfree/sqfree.h>
#include <sanitizer/lsan_interface.h>

#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <optional>

namespace {

using namespace GiNaC;
using namespace ginac_sqfree;

/// A call that reports more often is cancelled, which keeps runs short and tests cancelling too.
constexpr int most_reports = 8;
constexpr int most_nodes = 40;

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

private:
    ex any_symbol() {
        static const exvector symbols{symbol("x"), symbol("y"), realsymbol("r"), possymbol("p")};
        return symbols[below(symbols.size())];
    }

    numeric fraction() {
        const int numerator = static_cast<int>(below(9)) - 4;
        return {numerator, 1 + static_cast<int>(below(6))};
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
            return pow(radicand, fraction());
        }
        default:
            return any_symbol();
        }
    }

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
        return is_modest(a) && is_modest(b) ? pow(a, b) : a;
    }

    ex unary(unsigned choice, const ex& a) {
        if (choice == 11)
            return pow(a, static_cast<int>(below(7)) - 2);
        if (choice == 12)
            return pow(a, fraction());
        if (choice == 13)
            return exp(a);
        if (choice == 14) {
            const exvector functions{sin(a), atan(a + 7),   log(a + 13),
                                     abs(a), a.conjugate(), cosh(a)};
            return functions[below(functions.size())];
        }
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
        case 10:
            return a * pow(any_symbol(), numeric(2).power(static_cast<int>(23 + below(50))));
        default:
            return a * (a + 1);
        }
    }

    const std::uint8_t* next_;
    const std::uint8_t* end_;
    int nodes_ = 0;
    exvector built_;
};

struct Input {
    ex f;
    ex vars;
    formula method;
    unsigned function;
};

std::optional<Input> input_from(const std::uint8_t* data, std::size_t size) {
    // GiNaC leaks an object whose evaluation throws.
    const __lsan::ScopedDisabler leaks_are_not_ours;
    Builder builder(data, size);
    try {
        const unsigned function = builder.below(4);
        const formula method = builder.below(4) == 1 ? formula::A : formula::B;
        const ex f = builder.expression(5);
        return Input{f, builder.variables(), method, function};
    } catch (const std::exception&) {
        return std::nullopt; // GiNaC has refused to build it, as with 1/0.
    }
}

void require(bool holds, const std::string& property, const Input& input) {
    if (!holds) {
        std::cerr << "violated: " << property << "\nf = " << input.f << "\nvars = " << input.vars
                  << '\n';
        std::abort();
    }
}

/// Hidden zeros make any fixed tolerance wrong. But rounding errors change with the precision, and
/// a true difference does not.
bool differ(const ex& a, const ex& b) {
    const __lsan::ScopedDisabler leaks_are_not_ours;
    try {
        sqfree_test::Point coarse(1, 60);
        sqfree_test::Point fine(1, 120);
        const cln::cl_N difference = fine(a) - fine(b);
        return cln::abs(coarse(a) - coarse(b) - difference) * 1'000'000'000 < cln::abs(difference);
    } catch (const std::exception&) {
        return false; // No value at this point.
    }
}

void check(const Input& input) {
    const auto& [f, vars, method, function] = input;
    const sqfree_decomposition list = sqfree_list(f, vars, method);
    ex product = list.unit;
    bool is_simple = !list.unit.is_zero();
    for (std::size_t i = 0; i < list.factors.size(); ++i) {
        const auto& [base, k] = list.factors[i];
        require(!k.is_zero() && (i == 0 || list.factors[i - 1].multiplicity < k),
                "multiplicities ascend", input);
        product *= pow(base, k);
        is_simple = is_simple && k.is_equal(1);
    }
    require(!differ(f, product), "the list multiplies back", input);

    if (function == 0) {
        try {
            require(!differ(f, sqfree_gs(f, vars)), "sqfree_gs keeps the value", input);
        } catch (const std::invalid_argument&) {
            require(false, "sqfree_gs accepts what sqfree_list accepts", input);
        }
    } else if (function == 1) {
        require(is_sqfree(f, vars) == is_simple, "is_sqfree agrees with the list", input);
        require(sqfree_part(f, vars).is_zero() == list.unit.is_zero(), "only 0 has radical 0",
                input);
    } else {
        const ex M_f = function == 2 ? rootmult_poly(f, vars) : sqfree_steps(f, vars).M_f;
        require(!differ(M_f, rootmult_poly(f, vars, formula::A)), "A equals B", input);
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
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
        check(*input);
    } catch (const std::exception& error) {
        const bool is_promised = dynamic_cast<const std::invalid_argument*>(&error) != nullptr ||
                                 dynamic_cast<const std::length_error*>(&error) != nullptr ||
                                 dynamic_cast<const sqfree_cancelled*>(&error) != nullptr;
        require(is_promised && std::string(error.what()).rfind(prefix, 0) == 0,
                std::string("errors are as promised, unlike: ") + error.what(), *input);
    }
    return 0;
}
