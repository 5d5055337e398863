#include "peers/fingerprint.h"
#include "peers/flint_fraction.h"
#include "reports/gnuplot.h"
#include "reports/markdown.h"
#include "reports/reports.h"
#include "reports/speedups.h"

#include <filesystem>
#include <iostream>

namespace bench {
namespace {

using namespace GiNaC;
using factor_pair = std::pair<flint::mpoly_factors, flint::mpoly_factors>;

/// One expression as both sides take it, and the point at which their answers are checked.
struct shared_input {
    explicit shared_input(const ex& e)
        : f(e), symbols(symbols_of(f)), at(symbols), peers_f(f, symbols) {}

    ex f;
    exvector symbols;
    probe at;
    flint_expression peers_f;
};

using order = flint_expression::order;

/// FLINT gets the better of its two ways to add fractions.
template <class Compute, class Check>
measurement flint_at_its_best(runner& run, Compute compute, Check check) {
    const auto adding = [&](order way) { return make_trial([=] { return compute(way); }, check); };
    const measurement in_a_row =
        run.peer("FLINT, from left to right", adding(order::left_to_right));
    return better(in_a_row, run.peer("FLINT, on a tree", adding(order::balanced)));
}

factor_pair flint_decomposition(const flint_expression& f, order adding = order::balanced) {
    const flint_fraction value = f.value(adding);
    const flint::context ring = value.above.ring();
    factor_pair factors{flint::mpoly_factors(ring), flint::mpoly_factors(ring)};
    if (!fmpz_mpoly_factor_squarefree(factors.first, value.above, ring) ||
        !fmpz_mpoly_factor_squarefree(factors.second, value.below, ring))
        throw std::runtime_error("fmpz_mpoly_factor_squarefree gave up");
    return factors;
}

probe::shapes shapes_of(const probe& at, const factor_pair& factors) {
    probe::shapes all;
    for (const flint::mpoly_factors* side : {&factors.first, &factors.second})
        for (slong i = 0; i < (*side)->num; ++i)
            at.include(all, (side == &factors.first ? 1 : -1) * fmpz_get_si((*side)->exp + i),
                       at.shape((*side)->poly + i));
    return all;
}

} // namespace

// Our answer must have the value of the input, and for each multiplicity FLINT's factors.
void report_real(runner& run, const std::string& title, const std::vector<workload>& recipes) {
    std::vector<table_row> rows{
        {"workload", "sqfree_gs", "FLINT", "speed-up", "peak MB", "FLINT's MB"}};
    speedups summary;
    for (const workload& recipe : recipes) {
        const shared_input in(run.inputs_of(recipe)[0]);
        const probe::shapes expected = shapes_of(in.at, flint_decomposition(in.peers_f));
        const measurement ours =
            run.ours("sqfree_gs", make_trial([&] { return ginac_sqfree::sqfree_gs(in.f); },
                                             [&](const ex& answer) {
                                                 return in.at.value(answer) == in.at.value(in.f) &&
                                                        in.at.shapes_of(answer) == expected;
                                             }));
        const measurement flint = flint_at_its_best(
            run, [&](order adding) { return flint_decomposition(in.peers_f, adding); },
            [&](const factor_pair& answer) { return shapes_of(in.at, answer) == expected; });
        rows.push_back({recipe.name, describe(ours), describe(flint),
                        summary.add(recipe.name, flint, ours), describe_memory(ours),
                        describe_memory(flint)});
    }
    print_table(title, rows);
    summary.print();
    if (!run.chosen().plot_path.empty())
        draw_speedups(
            summary.all(),
            std::filesystem::path(run.chosen().plot_path).replace_filename("real-families.svg"));
}

void report_normal(runner& run, const std::string& title, const std::vector<workload>& recipes) {
    std::vector<table_row> rows{
        {"workload", "poly_normal", "FLINT", "speed-up", "normal", "over normal"}};
    speedups summary;
    for (const workload& recipe : recipes) {
        const shared_input in(run.inputs_of(recipe)[0]);
        const ulong denominator = in.at.shape(in.peers_f.value().below);
        const auto is_right = [&](const ex& answer) {
            ex below = 1;
            for (const ex& factor : operands<mul>(answer))
                if (is_a<power>(factor) && factor.op(1).info(info_flags::negative))
                    below /= factor;
            return in.at.value(answer) == in.at.value(in.f) && in.at.shape(below) == denominator;
        };
        const measurement ours = run.ours(
            "poly_normal", make_trial([&] { return ginac_sqfree::poly_normal(in.f); }, is_right));
        const measurement flint = flint_at_its_best(
            run, [&](order adding) { return in.peers_f.value(adding); },
            [&](const flint_fraction& answer) {
                return in.at.shape(answer.above) ==
                       in.at.shape(in.f * to_ex(answer.below, in.symbols));
            });
        const measurement ginac =
            run.ginac("normal", make_trial([&] { return in.f.normal(); }, is_right));
        rows.push_back({recipe.name, describe(ours), describe(flint),
                        summary.add(recipe.name, flint, ours), describe(ginac),
                        describe_ratio(ginac, ours)});
    }
    print_table(title, rows);
    summary.print();
}

void report_gcd(runner& run, const std::string& title, const std::vector<workload>& recipes) {
    std::vector<table_row> rows{
        {"workload", "terms", "poly_gcd", "FLINT", "speed-up", "gcd", "over gcd"}};
    speedups summary;
    for (const workload& recipe : recipes) {
        const exvector inputs = run.inputs_of(recipe);
        const ex& a = inputs[0];
        const ex& b = inputs[1];
        const exvector symbols = symbols_of(lst{a, b});
        const probe at(symbols);
        const flint::mpoly peers_a = to_mpoly(a, symbols);
        const flint::mpoly peers_b = to_mpoly(b, symbols);
        const auto flint_gcd = [&] {
            flint::mpoly common(peers_a.ring());
            if (!fmpz_mpoly_gcd(common, peers_a, peers_b, common.ring()))
                throw std::runtime_error("fmpz_mpoly_gcd gave up");
            return common;
        };
        const ex expected = to_ex(flint_gcd(), symbols);
        const auto is_right = [&](const ex& answer) {
            return at.value(answer) == at.value(expected) ||
                   at.value(answer) == at.value(-expected);
        };
        const measurement ours = run.ours(
            "poly_gcd", make_trial([&] { return ginac_sqfree::poly_gcd(a, b); }, is_right));
        const measurement flint =
            run.peer("FLINT", make_trial(flint_gcd, [&](const flint::mpoly& answer) {
                         return at.shape(answer) == at.shape(inputs[2]);
                     }));
        const measurement ginac = run.ginac("gcd", make_trial([&] { return gcd(a, b); }, is_right));
        rows.push_back({recipe.name, std::to_string(a.nops() + b.nops()), describe(ours),
                        describe(flint), summary.add(recipe.name, flint, ours), describe(ginac),
                        describe_ratio(ginac, ours)});
    }
    print_table(title, rows);
    summary.print();
}

void report_parfrac(runner& run, const std::string& title, const std::vector<workload>& recipes) {
    std::vector<table_row> rows{{"workload", "sqfree_parfrac", "sqrfree_parfrac", "speed-up"}};
    for (const workload& recipe : recipes) {
        const exvector inputs = run.inputs_of(recipe);
        const ex& f = inputs[0];
        const auto& x = ex_to<symbol>(inputs[1]);
        const probe at(symbols_of(f));
        const auto has_value = [&](const ex& answer) { return at.value(answer) == at.value(f); };
        // P1 P2^2 P3^3 P4^4 has ten powers.
        const measurement ours = run.ours(
            "sqfree_parfrac",
            make_trial([&] { return ginac_sqfree::sqfree_parfrac(f, x); },
                       [&](const ex& answer) { return has_value(answer) && answer.nops() == 10; }));
        const measurement ginac = run.ginac(
            "sqrfree_parfrac", make_trial([&] { return sqrfree_parfrac(f, x); }, has_value));
        rows.push_back({recipe.name, describe(ours), describe(ginac), describe_ratio(ginac, ours)});
    }
    print_table(title, rows);
}

// With values for the parameter, M_f must be that of the same f over Q.
void report_functions(runner& run, const std::string& title, const std::vector<workload>& recipes) {
    std::vector<table_row> rows{{"workload", "with functions", "with symbols", "ratio"}};
    for (const workload& recipe : recipes) {
        const exvector inputs = run.inputs_of(recipe);
        const auto timed = [&](const ex& f) {
            return run.ours("is_sqfree",
                            make_trial([&] { return ginac_sqfree::is_sqfree(f, inputs[2]); },
                                       [](bool answer) { return answer; }));
        };
        const measurement functions = timed(inputs[0]);
        const measurement symbols = timed(inputs[1]);
        rows.push_back({recipe.name, describe(functions), describe(symbols),
                        describe_ratio(functions, symbols)});
    }
    print_table(title, rows);
}

void report_parametric(runner& run, const std::string& title,
                       const std::vector<workload>& recipes) {
    std::vector<table_row> rows{{"workload", "rootmult_poly", "peak MB"}};
    for (const workload& recipe : recipes) {
        const exvector inputs = run.inputs_of(recipe);
        const ex value = inputs[2] == 12345;
        const measurement ours =
            run.ours("rootmult_poly",
                     make_trial([&] { return ginac_sqfree::rootmult_poly(inputs[0], inputs[1]); },
                                [&](const ex& M_f) {
                                    return M_f.subs(value).is_equal(
                                        ginac_sqfree::rootmult_poly(inputs[0].subs(value)));
                                }));
        rows.push_back({recipe.name, describe(ours), describe_memory(ours)});
    }
    print_table(title, rows);
}

} // namespace bench
