namespace NegotiationApp.Web.Live;

/// <summary>What the screens of one open page share: the latest view, and a way to move.</summary>
/// <param name="link">Null in a replay.</param>
internal sealed class LiveSession(ILink? link, SessionView view, Action changed)
{
    private readonly HashSet<int> declined = [];
    private int loads;

    public ILink Link => link ?? throw new InvalidOperationException("A replay has no link.");

    public Trail Trail { get; } = new(changed);

    public bool IsLive => link is not null;

    public string Token => link?.Token ?? "";

    public SessionView View { get; private set; } = view;

    /// <summary>Why the last move was refused, until the next move or prompt.</summary>
    public Refusal? Refusal { get; private set; }

    public ByParty<bool> Here => link?.Here ?? new(false, false);

    /// <summary>The viewer's private messages and, for the mediator, their notes.</summary>
    public IReadOnlyList<Message> Messages { get; private set; } = [];

    /// <summary>Lines that look like money, and that this person has said are right as they are.</summary>
    public IReadOnlySet<int> Declined => declined;

    /// <summary>A moment of a replay, in which nobody can move.</summary>
    public static LiveSession Still(SessionView view) => new(null, view, () => { });

    public void Show(SessionView latest)
    {
        if (latest.Version > View.Version)
        {
            Refusal = latest.Prompt?.Id == View.Prompt?.Id ? Refusal : null;
            View = latest;
            changed();
        }
    }

    public async Task LoadMessagesAsync()
    {
        // Two loads can cross, and the later one counts.
        var load = ++loads;
        if (link is not null
            && View is { HasMediator: true, AdviserOf: null }
            && (await link.MessagesAsync()).Value is { } all
            && load == loads)
        {
            Messages = all;
            changed();
        }
    }

    public void Report(Refusal? refusal)
    {
        Refusal = refusal;
        changed();
    }

    public void Decline(int line)
    {
        declined.Add(line);
        Report(null);
    }

    /// <summary>Shows why a form cannot be sent, if it cannot.</summary>
    public bool Passes(Refusal? obstacle)
    {
        Report(obstacle);
        return obstacle is null;
    }

    /// <summary>True if the move was made. A move that answers no prompt is given an id here.</summary>
    public async Task<bool> MoveAsync(Move move) => Passes(await TryAsync(move));

    /// <summary>The same, for a form that shows a refusal itself.</summary>
    public async Task<Refusal?> TryAsync(Move move)
    {
        move = move with { PromptId = move.PromptId ?? Guid.NewGuid().ToString("N") };

        // Off the page's own thread, since a move may search.
        var result = link is null ? Refusal.Conflict(RefusalCode.IsReplay) : await Task.Run(() => link.MoveAsync(move));
        Show(result.Value ?? View);
        return result.Refusal;
    }
}
