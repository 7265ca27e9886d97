using Microsoft.Extensions.Logging;

namespace Mortality.Pipeline.Sharing;

/// <summary>The nodes that take a run's orders, this one included.</summary>
internal interface ICrew
{
    /// <param name="givesOrders">It may wait for orders of its own, so it must not take the place of one.</param>
    void Start(string batch, string order, bool givesOrders, CancellationToken cancellation);

    /// <summary>Until no job is left in any batch whose name starts so, whatever became of them.</summary>
    void WaitFor(string batch, CancellationToken cancellation);
}

/// <summary>Gives out pieces of a run and waits for them. The run then does whatever it finds undone, so it never depends on another node.</summary>
/// <param name="crew">Null for a run that works alone.</param>
/// <param name="rulesOf">The <see cref="Order.Rules"/> for a population.</param>
internal sealed class Dispatcher(OrderBook book, ICrew? crew, Func<string, string> rulesOf, ILogger logger)
{
    /// <summary>The start of every batch's name.</summary>
    public const string AllBatches = "";

    /// <summary>One piece is as quickly done here.</summary>
    public bool WouldShare(int pieces) => crew is not null && pieces > 1;

    /// <param name="orders">Each is started as it comes, and may reuse the attachment of the one before.</param>
    public void Share(string batch, IEnumerable<Order> orders, CancellationToken cancellation)
    {
        foreach (Order order in orders)
        {
            crew?.Start(
                batch,
                book.Post(batch, order with { Rules = rulesOf(order.Population) }),
                order is PopulationOrder,
                cancellation
            );
        }

        if (Settle(batch, cancellation) is > 0 and int undone)
        {
            logger.LeftUndone(undone);
        }
    }

    /// <summary>Lets the jobs of a batch end, which may be those of a node that died, and withdraws the orders that are left.</summary>
    /// <returns>How many were left.</returns>
    public int Settle(string batch, CancellationToken cancellation)
    {
        crew?.WaitFor(batch, cancellation);
        return book.Withdraw(batch, cancellation);
    }
}
