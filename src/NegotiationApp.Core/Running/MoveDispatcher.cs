using NegotiationApp.Core.Agreeing;
using NegotiationApp.Core.Answering;
using NegotiationApp.Core.Lists;
using NegotiationApp.Core.Options;
using NegotiationApp.Core.Procedures;
using NegotiationApp.Core.Procedures.Guided;
using NegotiationApp.Core.Procedures.Original;
using NegotiationApp.Core.Procedures.Simplified;
using NegotiationApp.Core.SecondThoughts;
using NegotiationApp.Core.Upkeep;
using NegotiationApp.Core.WaysOut;
using NegotiationApp.Core.WaysOut.Bids;
using NegotiationApp.Core.WaysOut.End;

namespace NegotiationApp.Core.Running;

/// <summary>
/// The edge of the core: a move as it was sent becomes the one type that has its fields and its rule.
/// </summary>
internal static class MoveDispatcher
{
    /// <summary>The step that a move leads to, a refusal, or null for a move that has been made already.</summary>
    /// <param name="by">Null for the mediator.</param>
    public static Result<Step?> Decide(SessionState state, Party? by, Move move, DateTimeOffset now, Random random)
    {
        if (TextChecks.Required(move.PromptId, PhraseCode.PromptId, Limits.MoveId) is { } malformed)
        {
            return malformed;
        }

        var receipt = new Receipt(by, move.PromptId!, move.Digest());
        if (state.DigestsOf(by).TryGetValue(receipt.PromptId, out var digest))
        {
            return digest == receipt.Digest ? (Step?)null : Refusal.Conflict(RefusalCode.AnsweredDifferently);
        }

        return Play(new Turn(state, receipt, now, random), move);
    }

    private static Result<Step?> Play(Turn turn, Move move) => move.Kind switch
    {
        MoveKind.AddItems => turn.Play(Drafts(move).Map(drafts => new AddItems(drafts))),
        MoveKind.EditItem =>
            turn.Play(Target(move).Then(target => RevisedItem(move).Map(draft => new EditItem(target, draft)))),
        MoveKind.RemoveItem => turn.Play(Target(move).Map(target => new RemoveItem(target))),
        MoveKind.RemovePhoto => turn.Play(Target(move).Map(target => new RemovePhoto(target))),
        MoveKind.SplitQuantity => turn.Play(Target(move).Map(target => new SplitQuantity(target))),
        MoveKind.DivideCount => turn.Play(Target(move).Then(target =>
            Need(move.Counting, "counting", Expected.Counting).Map(counting => new DivideCount(target, counting)))),
        MoveKind.SayWhyItMatters => turn.Play(Target(move).Map(target => new SayWhyItMatters(target.Id, move.Text))),
        MoveKind.SetFirstPass => turn.Play(Agree(move).Map(on => new SetFirstPass(on))),
        MoveKind.CorrectCase => turn.Play(new CorrectCase(move.Title, move.Parties, move.Claims, move.Currency)),
        MoveKind.PutBack => turn.Play(Target(move).Map(target => new PutBack(target))),
        MoveKind.SeeChanges => turn.Play(Revision(move).Map(version => new SeeChanges(version))),
        MoveKind.Dispute => turn.Play(Target(move).Then(target =>
            Need(move.Position, "position", Expected.Position).Map(position => new DisputeLine(target, position)))),
        MoveKind.Concede => turn.Play(Target(move).Then(target =>
            Need(move.Concession, "concession", Expected.Concession).Map(how => new Concede(target, how)))),
        MoveKind.ConfirmList => turn.Play(new ConfirmList()),
        MoveKind.SaveWanted => turn.Play(Wanted(move).Map(items => new SaveWanted(items))),
        MoveKind.MarkWanted => turn.Play(Wanted(move).Map(items => new MarkWanted(items))),

        MoveKind.SaveRating => turn.Play(new SaveRating(move.Tiers, move.Amounts)),
        MoveKind.RateItems => turn.Play(Rating(move)),
        MoveKind.Compare =>
            turn.Play(Need(move.Answer, "answer", Expected.Preference).Map(answer => new Compare(answer))),
        MoveKind.Enough =>
            turn.Play(Need(move.Enough, "enough", Expected.TrueOrFalse).Map(enough => new SayEnough(enough))),
        MoveKind.TakeBack => turn.Play(new TakeBack(move.AnswerId)),
        MoveKind.ChangeRating => turn.Play(new ChangeRating()),
        MoveKind.AskToCorrect => turn.Play(new AskPermission(Permission.Correction)),
        MoveKind.AskToUndo => turn.Play(new AskPermission(Permission.Undo)),
        MoveKind.SuggestPartial => turn.Play(new AskPermission(Permission.Partial)),
        MoveKind.AskMore => turn.Play(new AskMore()),
        MoveKind.PickItem => turn.Play(Need(move.Item, "item", Expected.FavouriteItem).Map(item => new PickItem(item))),
        MoveKind.PickBundle =>
            turn.Play(Need(move.Bundle, "bundle", Expected.OfferedBundle).Map(ids => new PickBundle(ids))),
        MoveKind.Respond => turn.Play(Respond(move)),

        MoveKind.WayOut => turn.Play(Choice(move).Map(choice => new ChooseWayOut(choice))),
        MoveKind.ChangeWayOut => turn.Play(Choice(move)),
        MoveKind.Bid => turn.Play(Bid(move)),
        MoveKind.BidItems => turn.Play(new BidOnItems(move.Amounts ?? [], move.CannotBuy ?? [])),
        MoveKind.End => turn.Play(new EndSession()),

        MoveKind.LookForBetter => turn.Play(new LookForBetter()),
        MoveKind.StopLooking => turn.Play(new StopLooking()),
        MoveKind.Trade =>
            turn.Play(Need(move.Trade, "trade", Expected.TradeVerdict).Map(said => new JudgeTrade(said, move.Enough))),
        MoveKind.SuggestChange =>
            turn.Play(Need(move.Bundle, "bundle", Expected.OwnSide)
                .Map(ids => new SuggestChange(ids, move.Payment, move.Money))),
        MoveKind.SuggestEdit =>
            turn.Play(Target(move).Then(target => RevisedItem(move).Map(draft => new SuggestEdit(target.Id, draft)))),
        MoveKind.SuggestTerms =>
            turn.Play(Need(move.Terms, "terms", Expected.Terms).Map(terms => new SuggestTerms(terms))),
        MoveKind.SuggestItem =>
            turn.Play(Need(move.Draft, "draft", Expected.ItemToAdd).Map(draft => new SuggestItem(draft))),
        MoveKind.SaveOption => turn.Play(Need(move.Option, "option", Expected.Option).Map(option => new SaveOption(option))),
        MoveKind.RemoveOption => turn.Play(Need(move.OptionId, "optionId", Expected.OptionId).Map(id => new RemoveOption(id))),
        MoveKind.SuggestOption => turn.Play(new SuggestOption(move.OptionId, move.Option, move.Revision)),
        MoveKind.MarkOptions =>
            turn.Play(Need(move.OptionIds, "optionIds", Expected.OptionIds).Map(ids => new MarkOptions(ids, move.Revision))),
        MoveKind.PreferBids => turn.Play(new PreferBids()),
        MoveKind.AnswerSuggestion => turn.Play(AnswerSuggestion(move)),
        MoveKind.ConfirmEnough => turn.Play(ConfirmEnough(move)),
        MoveKind.Sign =>
            turn.Play(Revision(move).Map(revision => new Sign(move.Name, revision, move.Suggestion, move.AllListed is true))),

        MoveKind.Pause => turn.Play(new SetPause(Paused: true)),
        MoveKind.Resume => turn.Play(new SetPause(Paused: false)),
        MoveKind.PostNote => turn.Play(new PostNote(move.Text)),
        MoveKind.SetDueDate => turn.Play(new SetDueDate(move.Due)),
        MoveKind.NameMediator => turn.Play(new NameMediator(move.Name)),
        MoveKind.EraseAnswers => turn.Play(new EraseAnswers()),
        MoveKind.OpenAnswers => turn.Play(Agree(move).Map(agrees => new OpenAnswers(agrees))),
        MoveKind.Delete => turn.Play(Agree(move).Map(agrees => new AskToDelete(agrees))),
        MoveKind.Keep => turn.Play(new KeepSession()),
        _ => Refusal.Invalid(RefusalCode.BadField, "kind"),
    };

    private static Result<T> Need<T>(T? value, string field, Expected expected)
        where T : struct => value is { } given ? given : Refusal.Missing(field, expected);

    private static Result<T> Need<T>(T? value, string field, Expected expected)
        where T : class => new(value, value is null ? Refusal.Missing(field, expected) : null);

    private static Result<bool> Agree(Move move) => Need(move.Agree, "agree", Expected.TrueOrFalse);

    private static Result<int> Revision(Move move) => Need(move.Revision, "revision", Expected.Revision);

    private static Result<IReadOnlyList<int>> Wanted(Move move) => Need(move.Items, "items", Expected.WantedItems);

    private static Result<ItemDraft> RevisedItem(Move move) => Need(move.Draft, "draft", Expected.RevisedItem);

    private static Result<IReadOnlyList<ItemDraft?>> Drafts(Move move) =>
        Need(move.Drafts is [] ? null : move.Drafts, "drafts", Expected.ItemsToAdd);

    private static Result<SeenItem> Target(Move move) =>
        Need(move.Item, "item", Expected.ItemId).Map(id => new SeenItem(id, move.Revision));

    private static Result<RateItems> Rating(Move move) => (move.Tiers, move.Amounts, move.Skip is true) switch
    {
        (not null, null, false) or (null, not null, false) or (null, null, true) =>
            new RateItems(move.Tiers, move.Amounts),
        _ => Refusal.Invalid(RefusalCode.OneKindOfRating),
    };

    private static Result<Respond> Respond(Move move) => move switch
    {
        { Response: Response.Undercut, Take: null } => Refusal.Missing("take", Expected.TakenItems),
        { Response: { } response } => new Respond(response, move.Take ?? []),
        _ => Refusal.Missing("response", Expected.Response),
    };

    private static Result<ChangeWayOut> Choice(Move move) =>
        Need(move.Choice, "choice", Expected.OfferedOption).Map(way => new ChangeWayOut(way, move.Items, move.Parts));

    private static Result<PlaceBid> Bid(Move move) =>
        move.BundleAmount is { } amount
            ? new PlaceBid(amount, move.RestAmount)
            : Refusal.Invalid(RefusalCode.IncompleteBid);

    private static Result<AnswerSuggestion> AnswerSuggestion(Move move) =>
        move is { Suggestion: { } id, Agree: { } agrees }
            ? new AnswerSuggestion(id, agrees)
            : Refusal.Invalid(RefusalCode.IncompleteAnswer);

    private static Result<ConfirmEnough> ConfirmEnough(Move move) => Need(move.Enough, "enough", Expected.SideEnough)
        .Then(enough => Revision(move).Map(revision => new ConfirmEnough(enough, revision)));
}
