import { define, inject, mount, provide, type InjectionKey } from 'hostless';

/** Only `true` fits if the two types are the same. Unlike an assignment, it rejects `any`. */
type Same<One, Other> =
  (<T>() => T extends One ? 1 : 2) extends <T>() => T extends Other ? 1 : 2 ? true : false;

interface User {
  name: string;
}

const Meter = define(
  'meter',
  function (datas) {
    true satisfies Same<typeof datas.count, number | undefined>;
    true satisfies Same<typeof datas.label, string>;
    true satisfies Same<typeof datas.max, number>;
    true satisfies Same<typeof datas.open, boolean>;
    true satisfies Same<typeof datas.size, string | number | undefined>;
    true satisfies Same<typeof datas.since, Date | undefined>;
    true satisfies Same<typeof datas.link, URL>;
    true satisfies Same<typeof datas.user, User>;
    true satisfies Same<typeof datas.body, Node[]>;
    true satisfies Same<typeof this.datas.label, string>;
    datas.items?.map(String);
    datas.ownState = 'may be anything';
    // @ts-expect-error A prop keeps its type.
    datas.max = 'ten';
  },
  {
    props: {
      count: Number,
      label: { type: String, required: true },
      max: { type: Number, default: 10 },
      open: Boolean,
      size: [String, Number],
      since: Date,
      link: { type: URL, required: true },
      user: { type: Object as () => User, required: true },
      items: Array,
    },
  },
);

const meter = mount(Meter, document.body, { label: 'Fuel' });
true satisfies Same<typeof meter.datas.max, number>;
// @ts-expect-error The props given to mount are checked.
mount(Meter, document.body, { max: 'ten' });

const USER: InjectionKey<User> = Symbol('user');

define('account', () => {
  provide(USER, { name: 'Ada' });
  // @ts-expect-error The key decides what may be provided.
  provide(USER, { name: 1 });
  // @ts-expect-error The fallback has the key's type.
  inject(USER, 'nobody');

  const perhaps = inject(USER);
  const always = inject(USER, { name: 'Guest' });
  const byName = inject('count', 0);
  const unknown = inject('count');
  true satisfies Same<typeof perhaps, User | undefined>;
  true satisfies Same<typeof always, User>;
  true satisfies Same<typeof unknown, unknown>;
  provide('count', byName + 1);
  return [perhaps, always, unknown];
});
