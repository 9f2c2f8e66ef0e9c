using System.Diagnostics;

namespace NegotiationApp.Ledger.Lines;

/// <summary>
/// What an item is. <see cref="Item"/> is the shape that is stored and served, and only <see cref="Of"/> reads its
/// marks.
/// </summary>
internal abstract record Line(Item Item)
{
    public int Id => Item.Id;

    /// <summary>Whether other lines can go with it: it is not money, a credit, or part of another's lot.</summary>
    public bool CanHeadALot => this is Thing { GoesWith: null } or Debt { Item.Money: false };

    /// <summary>Whether it is an amount that somebody is owed from outside.</summary>
    public bool IsOwed => this is Loan or Debt;

    public static Line Of(Item item) => item switch
    {
        { CreditTo: { } party } => new Credit(item, party),
        { Pension: true } => new Pension(item),
        { IsLoan: true, PartOf: { } thing } => new Loan(item, thing),
        { Value: < 0 } => new Debt(item),
        { Money: true } => new Account(item),
        _ => new Thing(item),
    };

    /// <summary>Use this wherever every kind needs an answer, so that a new kind cannot be forgotten there.</summary>
    public T Match<T>(
        Func<Thing, T> thing,
        Func<Loan, T> loan,
        Func<Account, T> account,
        Func<Pension, T> pension,
        Func<Debt, T> debt,
        Func<Credit, T> credit) => this switch
        {
            Thing line => thing(line),
            Loan line => loan(line),
            Account line => account(line),
            Pension line => pension(line),
            Debt line => debt(line),
            Credit line => credit(line),
            _ => throw new UnreachableException(),
        };
}

/// <summary>Something that cannot be cut in half.</summary>
internal sealed record Thing(Item Item) : Line(Item)
{
    /// <summary>The head of its lot, if it is not one itself.</summary>
    public int? GoesWith => Item.PartOf;
}

/// <summary>Owed on a thing, and goes wherever that goes. Its amount may be missing while the list is open.</summary>
internal sealed record Loan(Item Item, int On) : Line(Item)
{
    public decimal? Owed => -Item.Total;
}

/// <summary>Money that can be spent.</summary>
internal sealed record Account(Item Item) : Line(Item);

/// <summary>Money that is before tax and out of reach. It pays for nothing unless both agree.</summary>
internal sealed record Pension(Item Item) : Line(Item);

/// <summary>Owed on nothing in particular.</summary>
internal sealed record Debt(Item Item) : Line(Item);

/// <summary>A sum that one party brought in, and gets back off the top.</summary>
internal sealed record Credit(Item Item, Party To) : Line(Item)
{
    public decimal Amount => Item.Value ?? 0;
}
