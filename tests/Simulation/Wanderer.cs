namespace Simulation;

/// <summary>Three people who try anything. Whatever the rules let them do is, by definition, honest play.</summary>
internal sealed class Wanderer
{
    private static readonly MoveKind[] Kinds = Enum.GetValues<MoveKind>();
    private static readonly MoveKind[] Final = [MoveKind.End, MoveKind.Pause, MoveKind.Sign, MoveKind.Delete];

    private static readonly MoveKind[] SecondThoughts =
    [
        MoveKind.SuggestChange, MoveKind.SuggestItem, MoveKind.ConfirmEnough, MoveKind.ConfirmEnough,
        MoveKind.TakeBack, MoveKind.ChangeRating, MoveKind.AskToUndo, MoveKind.LookForBetter, MoveKind.SuggestEdit,
        MoveKind.SuggestTerms,
    ];

    private static readonly MoveKind[] ListMoves =
        [MoveKind.Dispute, MoveKind.Dispute, MoveKind.Concede, MoveKind.PutBack, MoveKind.RemoveItem, MoveKind.EditItem, MoveKind.DivideCount];

    private static readonly MoveKind[] OptionMoves =
    [
        MoveKind.SaveOption, MoveKind.SuggestOption, MoveKind.MarkOptions, MoveKind.MarkOptions, MoveKind.RemoveOption,
        MoveKind.PreferBids,
    ];

    private readonly Random random;
    private readonly bool withSheet;

    /// <param name="withSheet">
    /// Brings loans, shortfalls and accounts, and has more second thoughts about a split.
    /// </param>
    public Wanderer(int seed, bool withSheet = false)
    {
        (random, this.withSheet) = (new Random(seed), withSheet);
        var procedure = Any(Enum.GetValues<Procedure>());
        var size = procedure == Procedure.Guided && Sometimes(4) ? 9 : random.Next(1, 6);
        var request = new NewSession
        {
            Parties = ["Ada", "Ben"],
            Items =
            [
                .. Enumerable.Range(0, size).Select(at => withSheet && at > 0 ? Marked(Thing()) : Thing()),
                .. withSheet ? Sheet(size) : [],
            ],
            Procedure = procedure,
            Questions = Any(Enum.GetValues<Questions>()),
            Claims = procedure != Procedure.Original && Sometimes(3) ? [3, 2] : [1, 1],
            FirstPass = Sometimes(4),
            Reserves = withSheet && Sometimes(2),
            HeadStart = withSheet && Sometimes(2),
        };
        Table = new Table(request, seed);
    }

    public Table Table { get; }

    public List<Refusal> Refusals { get; } = [];

    /// <summary>Whether they often try options, in every phase.</summary>
    public bool UsesOptions { get; init; }

    public Table Wander(int tries)
    {
        for (; tries > 0; tries--)
        {
            var mover = Any<Party?>([Party.First, Party.Second, Party.First, Party.Second, null]);
            var refusal = mover is { } party && Table.State.Seats[party].TakenAt is null ? Table.TakeSeat(party)
                : Sometimes(60) ? ChangeASeat(mover)
                : Table.Try(mover, AnyMove(mover));
            Refusals.AddRange(refusal is null ? [] : [refusal]);
        }

        return Table;
    }

    /// <summary>A move of this kind, with every field that it might read filled in at random.</summary>
    public Move MoveOf(MoveKind kind, SessionView view)
    {
        var prompt = view.Prompt?.Kind == kind ? view.Prompt : null;
        var theirs = view.You is { } party ? view.Parties[party.Other()].WayOut?.Choice : null;
        var ways = view.WaysOut?.Options.Where(way => way != WayOut.End || Sometimes(20));
        var move = new Move
        {
            Kind = kind,
            PromptId = prompt?.Id,
            Answer = Any(Enum.GetValues<Preferred>()),
            Enough = !Sometimes(3),
            Agree = !Sometimes(4),
            Item = Any(prompt?.Items ?? view.Items.Select(item => item.Id)),
            Bundle = Any(prompt?.Bundles)?.ToList() ?? Some(view.Outcome?.Divided()),
            Response = Any(Enum.GetValues<Response>()),
            Take = Any(prompt?.Undercuts)?.ToList() ?? Some(prompt?.Proposal),
            Choice = theirs is not null && !Sometimes(4) ? theirs : Any(ways),
            BundleAmount = random.Next(500),
            RestAmount = prompt?.Rest?.Count > 0 ? random.Next(500) : 0,
            Trade = Any(Enum.GetValues<TradeVerdict>()),
            Payment = Sometimes(2) ? new Payment(Any(Parties.Both), random.Next(50)) : null,
            Suggestion = view.Suggestion?.Id ?? 0,
            AnswerId = Sometimes(2) ? Any(view.Own?.Answers.Concat(view.Own.ShortAnswers))?.Id : null,
            Name = "A name",
            Text = "A note",
            Counting = Any(Enum.GetValues<Counting>()),
            Terms = new()
            {
                PayBy = new DateOnly(2027, 1, 1).AddDays(view.Version),
                Instalments = view.Version % 2 == 0 ? new(6, 4) : null,
            },
            Revision = kind is MoveKind.Sign or MoveKind.ConfirmEnough or MoveKind.SeeChanges ? view.Revision : null,
            Draft = (Sometimes(5) ? Account() : Thing()) with
            {
                Place = Sometimes(3) ? Any(Enum.GetValues<Place>()) : null,
            },
            Drafts = [Sometimes(2) ? Thing() : Sometimes(2) ? Account() : new("Loan", -random.Next(400), PartOf: 1)],
        };
        return kind switch
        {
            MoveKind.RateItems or MoveKind.SaveRating => move with { Tiers = [Some(view.Prompt?.Items)] },
            MoveKind.BidItems when Some(prompt?.Items) is var bid => move with
            {
                Amounts = [.. bid.Select(id => new ItemAmount(id, random.Next(-50, 500)))],
                CannotBuy = [.. prompt?.Items.Except(bid) ?? []],
            },
            MoveKind.SuggestEdit when view.Items.Find(move.Item)?.ToDraft() is { } line =>
                move with { Draft = Corrected(line, view) },
            MoveKind.SuggestItem when withSheet && Sometimes(2) =>
                move with { Draft = Any([Loan(move.Item.Value), Credit(), Marked(Thing()), MarkedAccount()]) },
            MoveKind.SuggestChange when view.Outcome?.Money is [_, ..] money
                && Sometimes(2)
                && Any(money) is var share =>
                move with
                {
                    Money = [new(share.Item, Sometimes(2) ? [share.Amounts.Sum(), 0] : [0, share.Amounts.Sum()])],
                },
            MoveKind.Dispute => move with
            {
                Position = Any<Position>([new() { Value = random.Next(-50, 500) }, new() { Place = Place.BelongsToFirst }, new() { Exists = false }])
                    with
                { Reason = "Because" },
            },
            MoveKind.Concede =>
                move with { Item = Any(view.Disputes)?.Item ?? 1, Concession = Any(Enum.GetValues<Concession>()) },
            MoveKind.SaveOption => move with { Option = AnyOption(view) },
            MoveKind.SuggestOption when Sometimes(2) => move with { Option = AnyOption(view) },
            MoveKind.SuggestOption or MoveKind.RemoveOption => move with { OptionId = Any(view.Options)?.Id ?? 0 },
            MoveKind.MarkOptions => move with { OptionIds = [.. view.Options.Select(offer => offer.Id).Where(_ => !Sometimes(3))] },
            MoveKind.CorrectCase => move with { Claims = [random.Next(1, 4), 2], Currency = Sometimes(4) ? "EUR" : null },
            MoveKind.DivideCount => move with { Item = Any(Count.In(view.Items))?.Lines[0].Id ?? move.Item },
            MoveKind.PutBack => move with { Item = Any(view.Own?.Unseen.Lines.Keys) },
            MoveKind.MarkWanted or MoveKind.SaveWanted => move with { Items = Some(view.Pile) },
            _ when theirs == WayOut.SetAside || Sometimes(2) => move,
            _ when Sometimes(2) => move with { Items = [Any(view.Pile)] },
            _ => move with { Parts = Any(view.Pile) is var id ? [new(id, "One part"), new(id, "Another")] : null },
        };
    }

    private Move AnyMove(Party? mover)
    {
        var view = Table.View(mover);
        var kind = view switch
        {
            { Paused: true, You: null } => MoveKind.Resume,
            { Suggestion.Option: not null } when Sometimes(2) => MoveKind.AnswerSuggestion,
            _ when UsesOptions && Sometimes(8) => Any(OptionMoves),
            { Prompt: { } prompt } when !Sometimes(5) => prompt.Kind,
            { Phase: Phase.List } when withSheet => Any(ListMoves),
            _ when withSheet && Sometimes(6) => MoveKind.SuggestEdit,
            { Suggestion: not null } when Sometimes(2) => MoveKind.AnswerSuggestion,
            { WaysOut: not null } when Sometimes(2) => MoveKind.ChangeWayOut,
            { Phase: Phase.Settled } when withSheet && !Sometimes(4) => Any(SecondThoughts),
            _ => Any(Kinds.Where(each => !Final.Contains(each) || Sometimes(each == MoveKind.End ? 20 : 2))),
        };
        return MoveOf(kind, view);
    }

    private Option AnyOption(SessionView view)
    {
        OptionThing Placed(int id) => random.Next(6) switch
        {
            0 => new(id) { Place = Place.Sell },
            1 => new(id) { Place = Place.Sell, Deferred = new(Any(Parties.Both), new(2040, 1, 1)) },
            2 when view.Phase == Phase.List => new(id) { Place = Place.Divide },
            _ => new(id) { AwardedTo = Any(Parties.Both), Price = Sometimes(3) ? random.Next(500) : null },
        };
        OptionMoney Shared(Item line) => new(line.Id, Sometimes(3) ? null : Sometimes(2) ? [line.Value.Value, 0] : [0, line.Value.Value]);
        var things = view.Items.ToDivide | view.Items.Awarded.Together() | view.Items.In(Place.Sell);
        return new()
        {
            Name = "An option",
            Claims = Sometimes(3) ? [random.Next(1, 4), 2] : null,
            Things = [.. things.Where(_ => Sometimes(3)).Select(Placed)],
            Money = [.. view.Items.SharedMoney.Where(_ => Sometimes(3)).Select(Shared)],
            SidePayment = Sometimes(4) ? new(Any(Parties.Both), random.Next(50)) : null,
            PaidFrom = Sometimes(3) ? Any([PaidFrom.Pension, PaidFrom.Sale]) : null,
            PayBy = Sometimes(6) ? new(2030, 1, 1) : null,
        };
    }

    private Refusal ChangeASeat(Party? mover) => random.Next(3) switch
    {
        0 => Table.ReplaceLink(mover),
        1 => Table.AttachPhoto(mover, 1, $"{random.Next():x24}"),
        _ => Table.Invite(mover, Any(Parties.Both)),
    };

    private IEnumerable<ItemDraft> Sheet(int things) =>
    [
        .. Enumerable.Range(1, things).Where(_ => Sometimes(3)).Select(Loan),
        .. Enumerable.Range(0, random.Next(3)).Select(_ => MarkedAccount()),
        .. Sometimes(4) ? [Credit()] : Array.Empty<ItemDraft>(),
    ];

    private ItemDraft Marked(ItemDraft thing) => random.Next(12) switch
    {
        0 or 1 => thing with { AwardedTo = Any(Parties.Both) },
        2 or 3 => thing with { Reserve = thing.Value is not null },
        4 => thing with { Place = Any(Enum.GetValues<Place>().Except([Place.InTurns])), Notes = "By turns" },
        _ => thing,
    };

    private ItemDraft MarkedAccount() => Account() is var account && Sometimes(2)
        ? account with { Holder = Any(Parties.Both), Pension = account.Value > 0 && Sometimes(2) }
        : account;

    private ItemDraft Credit() => new("Deposit", random.Next(1, 9000) / 100m) { CreditTo = Any(Parties.Both) };

    private ItemDraft Corrected(ItemDraft line, SessionView view) => random.Next(5) switch
    {
        0 => Marked(line with { AwardedTo = null, Reserve = null, Place = null }),
        1 => line with { PartOf = line.PartOf is null ? Any(view.Items).Id : null, Money = null, Holder = null },
        _ => line with { Value = (line.Value < 0 ? -1 : 1) * random.Next(1, 400) },
    };

    private ItemDraft Loan(int thing) => new("Loan", -random.Next(1, 40_000) / 100m, PartOf: thing);

    private ItemDraft Thing() =>
        new("Thing", Sometimes(2) ? null : random.Next(1, 400), Quantity: Sometimes(6) ? 2 : 1);

    private ItemDraft Account() => new("Account", random.Next(-200, 400)) { Money = true };

    private bool Sometimes(int oneIn) => random.Next(oneIn) == 0;

    private T Any<T>(IEnumerable<T> options) =>
        options?.ToList() is { Count: > 0 } all ? all[random.Next(all.Count)] : default;

    private List<int> Some(Bundle items) => [.. (items ?? Bundle.Empty).Where(_ => !Sometimes(3))];
}
