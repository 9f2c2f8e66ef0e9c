namespace NegotiationApp.Documents.Agreements;

/// <summary>Who pays how much, and when. The pages show these same sentences.</summary>
internal sealed class PaymentSentences(SessionView view, Words words)
{
    private readonly AgreementTerms terms = view.Terms ?? new();
    private readonly Payment payment = view.SoFar!.Payment!;

    private string From => view.NameOf(payment.From);

    private string To => view.NameOf(payment.From.Other());

    public IEnumerable<string> All() => (terms, view.Instalments) switch
    {
        ({ PayFromSale: true }, _) => [Whole(), .. When()],
        ({ FirstSum: null }, [var first, .., var last] all) =>
        [
            words.Say(
                "{0} pays {1} {2} in {3} monthly instalments, from {4} to {5}.",
                From, To, Money(payment.Amount), all.Count, first.Due, last.Due),
            Interest(),
        ],
        ({ PayBy: { } date }, []) => [words.Say("{0} pays {1} {2} by {3}.", From, To, Money(payment.Amount), date)],
        _ => [Whole(), .. When()],
    };

    /// <summary>For a place that has named the sum already.</summary>
    public IEnumerable<string> When() => (terms, view.Instalments) switch
    {
        ({ PayFromSale: true }, _) =>
        [
            words.Say("It comes out of {0}'s part of the proceeds of the sale, when those are paid out.", From),
            words.Say("If that part is too small, {0} pays the rest on the same day.", From),
        ],
        ({ FirstSum: { } first }, [_, var rest]) =>
        [
            words.Say("{0} is due by {1}, and the other {2} by {3}.", Money(first.Amount), first.By, Rest(first), rest.Due),
            Interest(),
        ],
        ({ FirstSum: { } first }, [_, var next, .., var last] all) =>
        [
            words.Say(
                "{0} is due by {1}, and the other {2} in {3} monthly instalments, from {4} to {5}.",
                Money(first.Amount), first.By, Rest(first), all.Count - 1, next.Due, last.Due),
            Interest(),
        ],
        (_, [var first, .., var last] all) =>
            [words.Say("In {0} monthly instalments, from {1} to {2}.", all.Count, first.Due, last.Due), Interest()],
        ({ PayBy: { } date }, _) => [words.Say("By {0}", date)],
        _ => [words.Say("No date has been agreed.")],
    };

    private string Money(decimal amount) => words.Money(amount, view.Estate.Currency);

    private string Whole() => words[PhraseCode.Pays.With(From, To, Money(payment.Amount))];

    private string Rest(FirstSum first) => Money(payment.Amount - first.Amount);

    private string Interest() => terms.Instalments?.Interest is > 0 and var rate
        ? words.Say(
            "From the first payment, what is still owed bears interest of {0:0.####}% a year, so that {1} is paid in all.",
            rate,
            Money(view.Instalments.Sum(instalment => instalment.Amount)))
        : words.Say("There is no interest.");
}
