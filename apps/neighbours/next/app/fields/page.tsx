"use client";
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { form, object, validate } from "@proviso/core";
import { QueryClient, useInfiniteQuery } from "@tanstack/react-query";
import { createTRPCOptionsProxy } from "@trpc/tanstack-react-query";
import { useState } from "react";
import { useForm } from "react-hook-form";
import { Age, Note, Photos, Price } from "../../lib/fields";
import { trpc } from "../../lib/trpc";
import type { Router } from "../../server/router";

const Fields = object({ price: Price, age: Age, photos: Photos });
const NoteForm = form(object({ note: Note }));

const queryClient = new QueryClient({ defaultOptions: { queries: { retry: false } } });
const queries = createTRPCOptionsProxy<Router>({ client: trpc, queryClient });

/** Tries the small recipes on real inputs. */
export default function Page() {
  const [outcome, show] = useState<unknown>();
  const { register, handleSubmit, formState } = useForm({ resolver: standardSchemaResolver(Fields) });
  const submit = handleSubmit(
    ({ photos, ...others }) => show({ ...others, photos: photos.map(({ name }) => name) }),
    (errors) => show(Object.keys(errors)),
  );
  // A request's body has line breaks as the server gets them.
  const sendNote = async (body: FormData) => show(validate(NoteForm, await new Response(body).formData()).value);
  const options = queries.pages.infiniteQueryOptions({}, { getNextPageParam: ({ number }) => number + 1 });
  const { data, fetchNextPage } = useInfiniteQuery(options, queryClient);

  return (
    <>
      <form onSubmit={submit}>
        <input aria-label="Price" {...register("price")} />
        <input aria-label="Age" type="number" {...register("age", { valueAsNumber: true })} />
        <input aria-label="Photos" type="file" multiple {...register("photos")} />
        <button type="submit" disabled={!formState.isReady}>
          Check
        </button>
      </form>
      <form action={sendNote}>
        <textarea aria-label="Note" name="note" />
        <button type="submit">Send</button>
      </form>
      <output>{JSON.stringify(outcome)}</output>
      <button type="button" id="pages" onClick={() => fetchNextPage()}>
        {data?.pages.map(({ number }) => number).join()}
      </button>
    </>
  );
}
